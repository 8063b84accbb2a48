"""SuperLU's memory is freed, whichever thread collects the object that used it."""

import ctypes
import gc
import platform
from concurrent.futures import ThreadPoolExecutor

import pytest
from scipy import sparse

from service.solvers.numerics.factors import SparseFactor
from service.web.lanes import Lanes

pytestmark = pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="It reads glibc's statistics.")
MATRIX = sparse.diags_array([-1.0, 3.0, -1.0], offsets=[-1, 0, 1], shape=(20_000, 20_000), format="csc")


class Statistics(ctypes.Structure):
    _fields_ = [(f"field_{index}", ctypes.c_size_t) for index in range(10)]


def allocated():
    """In bytes: mallinfo2's hblkhd and uordblks."""
    read = ctypes.CDLL(None).mallinfo2
    read.restype = Statistics
    return read().field_4 + read().field_7


def size_of_one_factor():
    before, _factor = allocated(), SparseFactor(MATRIX)
    return allocated() - before


def test_a_factor_is_freed_as_soon_as_its_own_thread_drops_it():
    size, before = size_of_one_factor(), allocated()
    for _ in range(10):
        SparseFactor(MATRIX)
    assert size > 2**20 and allocated() - before < size / 2


def test_a_requests_factors_are_freed_though_another_thread_collects_them():
    def request(collector):
        with Lanes(1000).turn("any", 1):
            for _ in range(5):
                cycle = [SparseFactor(MATRIX)]
                cycle.append(cycle)
            collector.submit(gc.collect).result()  # four during the request, and the last one after it

    size, before = size_of_one_factor(), allocated()
    with ThreadPoolExecutor(1) as worker, ThreadPoolExecutor(1) as collector:
        worker.submit(request, collector).result()
        gc.collect()
        assert allocated() - before < size / 2
