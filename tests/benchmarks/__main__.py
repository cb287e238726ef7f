"""Run the measures on each engine, and exit with 1 if any misses its target or cannot finish."""

import argparse
import sys
from contextlib import nullcontext

from tests.benchmarks import checking, imports, large, requests
from tests.benchmarks.bench import Bench
from tests.postgres import postgres

ON_BOTH_ENGINES = [
    *(requests.ack, requests.slow_burst, requests.burst, requests.to_created, requests.history),
    *(imports.import_1000, imports.import_10000, requests.idle, large.waiting, large.scheduled),
]
# What these measure does not depend on the database.
ON_SQLITE_ONLY = [imports.refusals, checking.offline_check, requests.search, large.departments, large.seats]
BY_NAME = {measure.__name__: measure for measure in (*ON_BOTH_ENGINES, *ON_SQLITE_ONLY)}

parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
parser.add_argument("--only", choices=BY_NAME, nargs="+", default=list(BY_NAME))
parser.add_argument("--engine", choices=["sqlite", "postgresql"])
options = parser.parse_args()
misses = []
for engine in [options.engine] if options.engine else ["sqlite", "postgresql"]:
    print(engine, flush=True)
    with postgres() if engine == "postgresql" else nullcontext(lambda: None) as new_database:
        bench = Bench(engine, new_database)
        for name in options.only:
            if bench.is_sqlite or BY_NAME[name] in ON_BOTH_ENGINES:
                bench.run(BY_NAME[name])
            else:
                bench.line(name, "measured on SQLite only")
    misses += [f"  {engine}: {what}" for what in bench.misses]
if misses:
    print("Missed:", *misses, sep="\n")
sys.exit(1 if misses else 0)
