"""Lateral capacity and column axial force under oblique input (Ozawa, Itakura and Izumi)."""
