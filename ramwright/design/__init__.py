"""Turning a spec into sizes, checks and cost, without the CAD kernel."""
