"""A shell job as it is gathered from a model of any format. Units are kN and m."""
