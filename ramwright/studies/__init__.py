"""Work on one or more designs beyond checking them: sweeps, comparisons and finite elements."""
