"""The methods, each a pure state machine that describes itself as a board."""
