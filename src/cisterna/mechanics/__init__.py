"""Plates, shells, cylinders and limit analysis: arrays in, arrays out, in kN and m."""
