"""A model and its motion as an OpenSeesPy script. docs/opensees.md says what stands for what."""
