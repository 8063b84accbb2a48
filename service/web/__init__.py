"""HTTP: the Flask app, its guards and logs, the OpenAPI document and the pages."""
