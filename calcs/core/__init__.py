"""What every machine's calculation is written with: parameters, formulas, checks and the sizer."""
