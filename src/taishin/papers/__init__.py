"""The papers that taishin reproduces, one kind of study each. Only the registry knows of them."""
