"""Chapter 1: the graph, the standard form and the basic solutions."""
