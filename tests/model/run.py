"""Many histories, each from its own seed."""

from collections import Counter
from random import Random

from tests.model.dated.history import DatedAccountHistory, DatedHistory
from tests.model.existing.history import AccountHistory
from tests.model.history import History
from tests.model.promise import Breach
from tests.model.world import Offices

HISTORIES = {
    "new": History,
    "existing": AccountHistory,
    "new-dated": DatedHistory,
    "existing-dated": DatedAccountHistory,
}


def run(seeds, accounts="new"):
    """Counts the histories that reached each ending, wait and fault. A breach tells its history."""
    offices, reached = Offices(), Counter()
    for seed in seeds:
        history = HISTORIES[accounts](Random(seed), offices)
        try:
            history.run()
        except Exception as error:
            again = f"python -m tests.model --accounts {accounts} --seed {seed} --histories 1"
            raise Breach(f"{error}\n{story(history)}\nSeed {seed} breaks the promise: {again}") from error
        reached.update(set(history.reached))
    return reached


def story(history):
    return "\n".join(line if isinstance(line, str) else _move(*line) for line in history.log)


def _move(now, event, item):
    return f"  {now:,.1f} item {item.id}: {event}\n    -> {item.state} {item.problem or ''}"
