import argparse
import asyncio
import sys
from contextlib import nullcontext

from tests.benchmarks import checking, imports, large, requests
from tests.benchmarks.bench import Bench
from tests.postgres import postgres

ALL = [
    *(requests.ack, requests.slow_burst, requests.burst, requests.to_created, imports.imports),
    *(imports.refusals, checking.offline_check, requests.search, requests.history, requests.idle),
    *(large.waiting, large.departments, large.seats, large.scheduled),
]
BY_NAME = {measure.__name__: measure for measure in (*ALL, imports.import_1000)}

parser = argparse.ArgumentParser(prog="python -m tests.benchmarks")
parser.add_argument("--only", choices=BY_NAME, nargs="+")
parser.add_argument("--engine", choices=["sqlite", "postgresql"])
options = parser.parse_args()
with nullcontext() if options.engine == "sqlite" else postgres() as new_database:
    benches = {"sqlite": Bench("sqlite", lambda: None), "postgresql": Bench("postgresql", new_database)}
    for name, bench in benches.items():
        if options.engine in (None, name):
            print(name, flush=True)
            for measure in map(BY_NAME.get, options.only) if options.only else ALL:
                asyncio.run(measure(bench))
sys.exit(1 if any(bench.misses for bench in benches.values()) else 0)
