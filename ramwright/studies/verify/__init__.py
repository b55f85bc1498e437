"""Finite elements beside the hand calculation."""
