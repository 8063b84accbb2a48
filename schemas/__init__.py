"""The wire format: request and answer schemas, the quantity reader and units."""
