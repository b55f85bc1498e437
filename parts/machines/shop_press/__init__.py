"""The parts of the workshop press."""
