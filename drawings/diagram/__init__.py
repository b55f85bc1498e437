"""Lays out the hydraulic diagram of a circuit."""
