"""Benchmarks, which measure speed side by side in one run. They set their process up as a worker does."""

from service.web.cores import keep_freed_memory, limit_blas_to_one_thread

limit_blas_to_one_thread()
keep_freed_memory()
