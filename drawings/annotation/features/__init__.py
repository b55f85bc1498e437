"""Dimensions and callouts for each kind of feature, such as holes, steps and grooves."""
