"""Yakovleva's method for problems whose variables have bounds and at most two coefficients each."""
