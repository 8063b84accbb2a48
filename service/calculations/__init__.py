"""One module for each calculation: its schemas, solver, steps and picture, entered in `registry`."""
