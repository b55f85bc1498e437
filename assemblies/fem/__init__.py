"""Finite elements on the real solids. Its modules load the CAD kernel and NGSolve."""
