"""The kit for pictures: an SVG sheet, charts, and the symbols of structural drawing."""
