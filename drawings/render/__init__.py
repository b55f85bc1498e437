"""Writes sheets as DXF and PDF, and draws shaded pictures and plots."""
