"""Costing many variants of one spec."""
