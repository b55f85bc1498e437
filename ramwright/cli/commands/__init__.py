"""A module for each command: its options, its call into the API, and what it prints."""
