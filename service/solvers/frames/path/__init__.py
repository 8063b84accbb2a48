"""The elastic equilibrium path under large displacements. docs/path.md explains the method."""
