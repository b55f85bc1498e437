"""Building a pack and writing it to disk."""
