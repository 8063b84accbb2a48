"""Requests and answers of the operations that work on other requests, such as batch and sweep, and of the listings."""
