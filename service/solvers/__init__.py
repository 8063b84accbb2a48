"""The mechanics, free of any wire format. Solvers take and return frozen dataclasses in SI units."""
