"""Machine elements. Each takes its sizes, its steel and its loads, and returns its own checks."""
