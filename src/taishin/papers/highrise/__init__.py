"""Cumulative damage and steel dampers in a 35-storey steel frame (Kitamura et al., part 2)."""
