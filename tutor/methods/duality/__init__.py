"""Writing the dual, and working it beside the primal."""
