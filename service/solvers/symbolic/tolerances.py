"""The tolerances of derivations, which decide by the symbols' given values what algebra alone cannot."""

# Relative. A derivation is shown only where it gives the solver's result this closely.
SAME_RESULT = 1e-7
# A sum that is this small beside its terms is zero, though its form may not show it.
CANCELLED = 1e-10
