"""The revised simplex method, and the two methods that are built on it."""
