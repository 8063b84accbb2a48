"""The requests and answers of marking and exercises."""
