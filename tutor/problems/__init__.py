"""Linear programs, transportation and assignment tables, and their forms."""
