"""Kitamura, Kanazawa and Sato, part 1: the stock of steel high-rises by era and region."""
