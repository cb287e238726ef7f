"""The long run of the model, in `make chaos`."""

import argparse
import sys
import time

from tests.model.promise import Breach
from tests.model.run import HISTORIES, run

parser = argparse.ArgumentParser(prog="python -m tests.model")
parser.add_argument("--seed", type=int, default=0, help="that of the first history")
parser.add_argument("--histories", type=int, default=100_000)
parser.add_argument("--accounts", choices=HISTORIES, help="only these; otherwise each in turn")
options = parser.parse_args()
if options.histories < 1:
    parser.error("--histories must be 1 or more")
for accounts in [options.accounts] if options.accounts else HISTORIES:
    started = time.monotonic()
    try:
        reached = run(range(options.seed, options.seed + options.histories), accounts)
    except Breach as breach:
        sys.exit(str(breach))
    seconds = time.monotonic() - started
    print(f"{accounts} accounts: {options.histories:,} histories, no breach, {seconds:.0f} s. Reached by:")
    for (heading, fact), histories in sorted(reached.items()):
        print(f"{histories:>9,}  {heading}: {fact}")
