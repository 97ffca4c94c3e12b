"""The seven-storey E-Defense specimen of Kitamura et al., and the energy method."""
