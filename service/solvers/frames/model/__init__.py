"""What plane and space frames share: topology, cuts, load cases, ties, constraints and the interface of states."""
