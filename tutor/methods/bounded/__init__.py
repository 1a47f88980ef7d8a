"""The simplex method for variables with bounds."""
