"""Two methods for the assignment problem: Mack's, and the Hungarian method."""
