"""The force method, written once for floats and exact numbers. It shares only the model with direct stiffness."""
