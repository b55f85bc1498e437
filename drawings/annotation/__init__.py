"""Decides which views a drawing needs and what each must say, before any scale or paper is chosen."""
