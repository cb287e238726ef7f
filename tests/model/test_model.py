"""A short run of the model, and proof that it notices a guard that is gone."""

import inspect
import textwrap

import pytest

from bot.domain.states import OPEN, State
from tests.model.guards import ALL_GUARDS, FIRST_SEEDS
from tests.model.promise import Breach
from tests.model.run import HISTORIES, run


def test_the_promise_holds_in_histories_that_reach_every_ending_and_the_hard_faults():
    reached = run(range(1000))
    endings = {fact.partition(",")[0] for heading, fact in reached if heading == "ending"}
    assert endings == {*State, "waits for a person"} - OPEN - {State.WRONG, State.DONE}
    for fact in (
        "crash",
        "lost race",
        "time-out, acted late",
        "unknown fault, acted",
        "sent with Slack down",
    ):
        assert reached["fault", fact] >= 5
    assert all(reached["told the rest", word] for word in ("Pause", "Halt", "Resume"))


def test_the_promise_holds_for_accounts_that_exist():
    reached = run(range(400), "existing")
    expected = {
        "done": ("change", "deactivate", "reactivate"),
        "reading": ("kept", "reset"),
        "no seats": ("fault", "inactive"),
        "ending": ("cancelled", "denied", "expired", "failed, outdated"),
        "fault": (
            "crash in a call",
            "unheard, acted late",
            "midway, NoAnswer",
            "midway, NotSent",
            "midway, BadInput",
            "failed with a part done",
            "edited by hand, roles",
        ),
    }
    assert not [fact for heading, facts in expected.items() for fact in facts if not reached[heading, fact]]


@pytest.mark.parametrize(
    ("accounts", "expected"),
    [
        (
            "new-dated",
            {
                "scheduled": ("then scheduled", "then queued", "then cancelled"),
                "sent": ("for the day on which the clocks change", "as a learner"),
                "end passed": ("queued",),
                "sequel": ("enrol done", "enrol failed", "change done", "change failed", "retried"),
                "fault": ("lost race", "enrol unheard, acted late", "end unheard, acted late"),
            },
        ),
        (
            "existing-dated",
            {
                "scheduled": ("then queued",),
                "sequel": ("enrol done",),
                "role ended": ("unasked", "with approval"),
            },
        ),
    ],
)
def test_the_promise_holds_for_days_and_courses(accounts, expected):
    reached = run(range(300), accounts)
    assert not [fact for heading, facts in expected.items() for fact in facts if not reached[heading, fact]]


@pytest.mark.parametrize("accounts", HISTORIES)
def test_a_seed_tells_the_same_history_alone_as_among_others(accounts):
    assert run(range(20), accounts) == run(range(10), accounts) + run(range(10, 20), accounts)


@pytest.mark.parametrize(
    ("accounts", "name"), [(key, name) for key in ALL_GUARDS for name in ALL_GUARDS[key]]
)
def test_the_model_notices_a_guard_that_is_gone(accounts, name, monkeypatch):
    function, guard, instead, breach = ALL_GUARDS[accounts][name]
    source, scope = textwrap.dedent(inspect.getsource(function)), dict(function.__globals__)
    assert guard in source, "The guard has been rewritten. Bring guards.py up to date."
    exec(source.replace(guard, instead), scope)  # noqa: S102 (our own source)
    broken = scope[function.__name__]
    monkeypatch.setattr(function, "__code__", getattr(broken, "fget", broken).__code__)
    with pytest.raises(Breach, match=rf"^.*(?:{breach})(?s:.*)--seed \d+"):
        run(range(FIRST_SEEDS.get(name, 0), 4000), accounts)
