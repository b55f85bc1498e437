"""Projects solids into views: their visible lines and cut faces, at true size."""
