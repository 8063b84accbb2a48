"""The formats of requests and answers: their schemas, and how quantities and units are read."""
