import pytest


@pytest.fixture(autouse=True)
def _own_home(tmp_path_factory, monkeypatch):
    """No test sees, or touches, the progress and exercises of whoever runs it."""
    monkeypatch.setenv("LPTUTOR_HOME", str(tmp_path_factory.mktemp("home")))
    monkeypatch.delenv("LPTUTOR_EXERCISES", raising=False)
