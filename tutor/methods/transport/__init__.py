"""The transportation method."""
