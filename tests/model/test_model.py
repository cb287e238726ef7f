"""A short run of the model, and proof that it notices a guard that is gone."""

import inspect
import textwrap

import pytest

from bot.domain import gate, panel
from bot.domain.progress import calls, decisions, doubts, new
from bot.domain.states import OPEN, State
from tests.model.promise import Breach
from tests.model.run import run

# The function, its guard, what is put in its place, and the breach that must follow.
GUARDS = {
    "the last check": (calls.before_call, "not isinstance(event.verdict, Allowed)", "False", "sent with"),
    "not the requester": (panel.panel_for, " | {requester}", "", "without its approvals"),
    "not the holder": (panel.panel_for, "change.identity", "{}", "without its approvals"),
    "stricter entries": (panel._from_single_entries, "each.entry.quorum > highest", "False", "without its approvals"),
    "the same policy": (gate.judge_without_slack, "allowed_under == policy.digest", "True", "Slack down"),
    "within the hour": (gate.judge_without_slack, "< RECENT_SECONDS", "", "Slack down"),
    "a fault is no refusal": (gate._objection_to_asking, "each.possible", "each.sure", "fault ended it"),
    "holds expire": (new.after_look, "turn.is_overdue", "False", "expire"),
    "the settling time": (doubts.may_yet_land, " + turn.timing.settle", "", "early look-up"),
    "when the look-up began": (doubts.may_yet_land, "look.asked_at", "turn.now", "early look-up"),
    "a look-up must succeed": (
        doubts.cannot_look,
        "turn.now >= ask_at:",
        "True:\n        return None",
        "no look",
    ),
    "unknown faults": (calls.after_call, "Problem.UNKNOWN_FAULT as", "None as", "no look-up"),
    "no cancelling in doubt": (decisions.after_decision, "State.QUEUED", "State.UNCONFIRMED", "no look-up"),
    "as we sent it": (new._in_doubt, "is Likeness.AS_SENT", "is not Likeness.OTHER", "not as asked"),
    "the password's warning": (new.password_doubts, "(_MAYBE_NOT_OURS,)", "()", "false password"),
    "work stays due": (doubts.ask_an_approver, "due_at=look_again_at", "due_at=None", "no time to do it"),
}


def test_the_promise_holds_in_histories_that_reach_every_ending_and_the_hard_faults():
    reached = run(range(1000))
    endings = {fact.partition(",")[0] for heading, fact in reached if heading == "ending"}
    assert endings == {*State, "waits for a person"} - OPEN - {State.WRONG}
    for fact in (
        "crash",
        "lost race",
        "time-out, acted late",
        "unknown fault, acted",
        "sent with Slack down",
    ):
        assert reached["fault", fact] >= 5
    assert all(reached["told the rest", word] for word in ("Pause", "Halt", "Resume"))


def test_a_seed_tells_the_same_history_alone_as_among_others():
    assert run(range(40)) == run(range(20)) + run(range(20, 40))


@pytest.mark.parametrize("name", GUARDS)
def test_the_model_notices_a_guard_that_is_gone(name, monkeypatch):
    function, guard, instead, breach = GUARDS[name]
    source, scope = textwrap.dedent(inspect.getsource(function)), dict(function.__globals__)
    assert guard in source, "The guard has been rewritten. Bring GUARDS up to date."
    exec(source.replace(guard, instead), scope)  # noqa: S102 (our own source)
    monkeypatch.setattr(function, "__code__", scope[function.__name__].__code__)
    with pytest.raises(Breach, match=rf"^.*{breach}(?s:.*)--seed \d+"):
        run(range(20_000))
