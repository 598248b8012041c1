"""The worked solution by direct stiffness."""
