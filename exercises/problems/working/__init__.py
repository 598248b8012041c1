"""Which worked solution a problem gets, from its structure and from what its parts ask."""
