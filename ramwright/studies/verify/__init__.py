"""Checks the hand calculation against finite elements."""
