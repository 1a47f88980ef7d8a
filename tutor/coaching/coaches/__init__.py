"""One module for each `State.subject`; its `COACH` puts that state into words."""
