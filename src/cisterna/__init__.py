"""A calculation engine for concrete water tanks and intakes."""
