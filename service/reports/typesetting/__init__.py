"""The kit for worked steps: formulas as text, LaTeX and MathML."""
