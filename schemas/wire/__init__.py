"""What all requests and answers are made of: fields, quantities, units, bodies and faults."""
