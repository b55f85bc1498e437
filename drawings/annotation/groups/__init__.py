"""Plans the drawings of weldments and assemblies."""
