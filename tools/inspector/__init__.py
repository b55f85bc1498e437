"""The pack inspector. It imports nothing of Ramwright, so that it cannot share a mistake with what it judges.

Each section is a function of a pack's folder and its manifest, which yields a line for each fault.
"""
