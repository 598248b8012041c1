"""The Django project: the site that sets, marks and records exercises."""
