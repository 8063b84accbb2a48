"""The report page to print and file: its first line, its assumptions, its tables and its layout."""
