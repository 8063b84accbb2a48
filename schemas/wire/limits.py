"""The sizes that several calculations limit alike."""

MAX_MEMBERS = 5000
MAX_MODES = 50
MAX_SAMPLES = 2001
