"""Tanks and intakes: geometry, loads and hand methods, in kN and m."""
