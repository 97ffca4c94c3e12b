"""Fujii: the limit ground motion of two L-shaped RC buildings with shear failure."""
