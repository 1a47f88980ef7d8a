"""The tree of moves taken, and the words that explain, hint and diagnose."""
