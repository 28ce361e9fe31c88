"""The fields that describe a size, in `DesignResult.Sized` and in each of its runners-up."""

THICKNESSES = ("wall_thickness_m", "base_thickness_m", "lid_thickness_m")
SHAPE = ("length_m", "width_m", "radius_m", "height_m", "liquid_depth_m")
