"""Esaki: the ultimate drift and ductility of RC walls that fail in shear after flexural yielding."""
