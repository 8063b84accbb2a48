"""Where the time of a small problem goes: python -m benchmarks.stages"""

import cProfile
import pstats

from benchmarks.frames import storeys
from benchmarks.measuring import ONE_SPAN
from benchmarks.run import solver
from service.operations.registry import OPERATIONS

RUNS = 300
STAGES = "read", "model_of", "prepare", "first_order", "buckle", "answer"


def main() -> None:
    jobs = {
        "one span": lambda: OPERATIONS["column/eigenvalues"].run(ONE_SPAN).answer,
        "portal": solver(storeys(1, 1)),
        "10 × 3": solver(storeys(10, 3)),
    }
    for name, job in jobs.items():
        job()
        with cProfile.Profile() as profile:
            for _ in range(RUNS):
                job()
        stats = pstats.Stats(profile)
        shares = {key[2]: row[3] for key, row in stats.stats.items() if key[2] in STAGES and "service" in key[0]}
        stages = ", ".join(f"{stage} {shares[stage] / stats.total_tt:.0%}" for stage in STAGES if stage in shares)
        dearest, row = max(stats.stats.items(), key=lambda entry: entry[1][2])
        print(
            f"{name}: {stats.total_calls // RUNS} calls; {stages}; dearest: {dearest[2]} {row[2] / stats.total_tt:.0%}"
        )


if __name__ == "__main__":
    main()
