"""Benchmarks, which measure speed side by side in one run. All use one BLAS thread, as a worker does."""

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"
