"""A tutor for linear programming, in exact rationals."""
