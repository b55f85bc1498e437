"""Plans the drawing of one made part, for each kind of form."""
