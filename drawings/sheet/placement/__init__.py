"""Places the dimensions, callouts and balloons of one view at one scale."""
