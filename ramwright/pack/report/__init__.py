"""report.pdf: the calculation, printed from a design's checks and its machine's report."""
