"""Reading and writing specs."""
