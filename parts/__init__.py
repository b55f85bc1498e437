"""What a part is: a form with features. Only `parts.solids` and `parts.kernel` need the CAD kernel."""
