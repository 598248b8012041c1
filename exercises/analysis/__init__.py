"""The mechanics. Knows nothing of files, units, students or pictures."""
