"""Problems in which the student chooses the redundants, and the parts are keyed to that choice."""
