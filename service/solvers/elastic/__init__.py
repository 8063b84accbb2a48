"""The elastic core shared by columns, rigid-bar chains and frames. docs/method.md explains it."""
