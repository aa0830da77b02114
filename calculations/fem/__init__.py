"""Plane-stress finite elements for the lever and the strut. Units: mm, N, MPa."""
