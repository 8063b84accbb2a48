"""The calculations.

Each has a module that joins its schemas, solver, steps and picture, and is listed in `registry`.
"""
