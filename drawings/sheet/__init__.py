"""Lays views, tables and notes out on paper, and checks the result."""
