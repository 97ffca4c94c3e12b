"""Sixteen RC piers designed to four codes, by the lattice equivalent continuum model (Kimata et al.)."""
