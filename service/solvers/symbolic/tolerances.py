"""The tolerances of derivations, which decide by the symbols' given values what algebra alone cannot."""

# Relative. A derivation is shown only where it gives the solver's result this closely.
SAME_RESULT = 1e-7
