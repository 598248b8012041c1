"""A determinate truss worked by hand: by inspection, joints and sections."""
