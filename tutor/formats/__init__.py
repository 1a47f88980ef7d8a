"""Reading problems, and writing problems and worked solutions."""
