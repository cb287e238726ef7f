"""A short run of the model, and proof that it notices a guard that is gone."""

import inspect
import textwrap

import pytest

from bot.domain import gate, panel, resending
from bot.domain.progress import calls, decisions, doubts, existing, new
from bot.domain.states import OPEN, State
from tests.model.promise import Breach
from tests.model.run import HISTORIES, run

# The function, its guard, what is put in its place, and the breach that must follow.
GUARDS = {
    "the last check": (calls.before_call, "not isinstance(event.verdict, Allowed)", "False", "sent with"),
    "not the requester": (panel.panel_for, " | {requester}", "", "without its approvals"),
    "not the holder": (panel.panel_for, "change.identity", "{}", "without its approvals"),
    "stricter entries": (
        panel._from_single_entries,
        "each.entry.quorum > highest",
        "False",
        "without its approvals",
    ),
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
ACCOUNT_GUARDS = {
    "handovers": (gate.needs_approval, "change.always_needs_approval", "False", "without its approvals"),
    "the role before": (gate.needs_approval, "change.accesses", "[change.access]", "without its approvals"),
    "the owner": (gate.why_untouchable, "account.is_owner", "False", "without its approvals"),
    "may": (gate.judge, "change.powers", "['create']", "without its approvals"),
    "where it is now": (gate.judge, "change.asks", "change.asks[-1:]", "without its approvals"),
    "who covers both": (panel.panel_for, "change.accesses", "(change.access,)", "without its approvals"),
    "as it was seen": (existing.after_look, "if drift else", "if False else", "someone else had changed"),
    "as it was seen, in doubt": (
        existing._in_doubt,
        "change.drift(now, was_sent=True)",
        "''",
        "someone else",
    ),
    "the whole account": (resending._fields, "kept | edited", "edited", "more than was asked"),
    "a password is not seen": (existing._is_complete, "is PasswordSource.NONE", "", "not applied"),
    "a part done": (calls._stopped, "if leaves_its_doubt", "if False", "nobody is told"),
    "midway": (calls.after_call, "answer.midway", "False", "nobody is told"),
}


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


@pytest.mark.parametrize("accounts", HISTORIES)
def test_a_seed_tells_the_same_history_alone_as_among_others(accounts):
    assert run(range(20), accounts) == run(range(10), accounts) + run(range(10, 20), accounts)


@pytest.mark.parametrize("name", [*GUARDS, *ACCOUNT_GUARDS])
def test_the_model_notices_a_guard_that_is_gone(name, monkeypatch):
    function, guard, instead, breach = (GUARDS | ACCOUNT_GUARDS)[name]
    source, scope = textwrap.dedent(inspect.getsource(function)), dict(function.__globals__)
    assert guard in source, "The guard has been rewritten. Bring GUARDS up to date."
    exec(source.replace(guard, instead), scope)  # noqa: S102 (our own source)
    monkeypatch.setattr(function, "__code__", scope[function.__name__].__code__)
    with pytest.raises(Breach, match=rf"^.*{breach}(?s:.*)--seed \d+"):
        run(range(20_000), "new" if name in GUARDS else "existing")
