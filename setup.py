"""The packages of the main wheel. pyproject.toml cannot both find packages and add those that lie elsewhere."""

from setuptools import find_packages, setup

setup(
    packages=[*find_packages(include=["schemas*", "service*"]), "service.examples", "knick"],
    package_dir={"service.examples": "examples", "knick": "client/knick"},
)
