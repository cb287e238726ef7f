"""The guards whose loss the model must notice, by the kind of history that shows it."""

from bot.domain.approval import gate, panel
from bot.domain.changes import creation, full_update
from bot.domain.changes.base import AccountChange
from bot.domain.changes.creation import Creation
from bot.domain.changes.enrolment import Enrolment
from bot.domain.plan import Calendar
from bot.domain.requests import progress
from bot.domain.requests.progress import calls, days, decisions, existing, new, unconfirmed
from bot.domain.requests.progress.step import Transition
from bot.worker import enrolment

# The function, its guard, what is put in its place, and the breach that must follow.
GUARDS = {
    "the last check": (calls.before_call, "not isinstance(event.verdict, Allowed)", "False", "sent with"),
    "not the requester": (panel.interested, " | {requester}", "", "without its approvals"),
    "not the holder": (panel.interested, "holders | ", "frozenset() | ", "without its approvals"),
    "stricter entries": (
        panel._from_single_entries,
        "each.entry.quorum > highest",
        "False",
        "without its approvals",
    ),
    "the same policy": (gate.judge_without_slack, "allowed_under == policy.digest", "True", "Slack down"),
    "within the hour": (gate.judge_without_slack, "< RECENT_SECONDS", "", "Slack down"),
    "a fault is no refusal": (gate._objection_to_asking, "each.possible", "each.sure", "fault ended it"),
    "holds expire": (new.after_look, "transition.is_overdue", "False", "expire"),
    "the settling time": (
        unconfirmed.may_still_take_effect,
        " + transition.timing.settle",
        "",
        "early look-up",
    ),
    "when the look-up began": (
        unconfirmed.may_still_take_effect,
        "look.asked_at",
        "transition.now",
        "early look-up",
    ),
    "a look-up must succeed": (
        unconfirmed.cannot_look,
        "transition.now >= ask_at:",
        "True:\n        return None",
        "no look",
    ),
    "unknown faults": (calls.after_call, "Problem.UNKNOWN_FAULT as", "None as", "no look-up"),
    "no cancelling in doubt": (decisions.after_decision, "State.QUEUED", "State.UNCONFIRMED", "no look-up"),
    "as we sent it": (new._while_unconfirmed, "is Likeness.AS_SENT", "is not Likeness.OTHER", "not as asked"),
    "the password's warning": (new.password_warnings, "(_MAYBE_NOT_OURS,)", "()", "false password"),
    "as a learner": (decisions.after_decision, "change=change, ", "", "without its approvals"),
    "and no more": (Creation.as_learner, "managed_departments=(), ", "", "more than a learner"),
    "work stays due": (
        unconfirmed.ask_an_approver,
        "due_at=look_again_at",
        "due_at=None",
        "no time to do it",
    ),
}
ACCOUNT_GUARDS = {
    "handovers": (gate.needs_approval, "change.always_needs_approval", "False", "without its approvals"),
    "the role before": (gate.needs_approval, "change.accesses", "[change.access]", "without its approvals"),
    "the owner": (gate.why_untouchable, "if account.is_owner or", "if False and", "without its approvals"),
    "may": (gate.judge, "change.powers", "('create',)", "without its approvals"),
    "where it is now": (gate.judge, "change.asks", "change.asks[-1:]", "without its approvals"),
    "who covers both": (
        gate._weigh_approvals,
        "case.accesses",
        "case.accesses[-1:]",
        "without its approvals",
    ),
    "as it was seen": (existing.after_look, "if drift else", "if False else", "someone else had changed"),
    "as it was seen, in doubt": (
        existing._while_unconfirmed,
        "change.drift(now, was_sent=True)",
        "''",
        "someone else",
    ),
    "the whole account": (full_update._fields, "kept | edited", "edited", "more than was asked"),
    "a password is not seen": (existing._is_complete, "change.has_unseen_part", "False", "not applied"),
    "a part done": (calls._stopped, "if leaves_unconfirmed", "if False", "nobody is told"),
    "midway": (calls.after_call, "answer.midway", "False", "nobody is told"),
}
DATED_GUARDS = {
    "not before the morning": (
        calls.after_look,
        "days.stopped_by_its_days(transition)",
        "None",
        "before its morning",
    ),
    "summer time": (Calendar.morning_of, "self.zone", "'Etc/GMT-1'", "another time than its morning"),
    "whose day it is": (Calendar.day, "self.zone", "'UTC'", "after its end|set in the past"),
    "waiting is not deciding": (
        decisions.after_decision,
        "AWAITING_APPROVAL, events.Undecided",
        "SCHEDULED, events.Undecided",
        "ended while it waited",
    ),
    "its time runs from its release": (days.released, "queued_at=transition.now, ", "", "expired early"),
    "or from its morning": (Transition.is_overdue.fget, "start :=", "start := None and", "expired early"),
    "the gate on the day": (days.released, ', allowed_under=""', "", "Slack down"),
    "cancelling": (decisions.after_decision, "State.SCHEDULED | ", "", "cannot be cancelled"),
    "moving in time": (progress._step, "State.SCHEDULED, events.Moved", "_, events.Moved", "too late"),
    "the new morning": (
        days.moved,
        "morning_of(event.start)",
        "morning_of(item.change.plan.start)",
        "another time",
    ),
    "an end that has passed": (days.past_its_end, '"end", ', '"role_end", ', "after its end|set in the past"),
    "a role's end that has passed": (days.past_its_end, '"role_end"', '"end"', "after its end"),
    "or passed in doubt": (
        unconfirmed.reason_to_give_up,
        "days.past_its_end(transition)",
        "None",
        "after its end|set in the past",
    ),
    "the last day holds": (days.past_its_end, "day < ", "day <= ", "has not passed"),
    "a learner's role has no end": (
        Creation.as_learner,
        "role_end=None",
        "",
        "after its end|has not passed|in silence",
    ),
    "every follow-up comes": (days.with_follow_ups, "if plan.end:", "if False:", "not those of the plans"),
    "or is said not to": (days.with_follow_ups, ", _NO_ID)", ",)", "in silence"),
    "only what is missing": (
        enrolment.send,
        "change.to_send(now)",
        "[each.id for each in change.plan.courses]",
        "enrolled twice",
    ),
    "an enrolment may yet land": (
        existing._while_unconfirmed,
        "unconfirmed.may_still_take_effect(transition, look)",
        "change.kind != 'enrol' and unconfirmed.may_still_take_effect(transition, look)",
        "enrolled twice",
    ),
    "and so may a cancelled end": (
        existing._while_unconfirmed,
        " or _moves_the_end(change)",
        "",
        "no end is set|erased an end",
    ),
    "every course is read back": (
        Enrolment.was_ignored,
        "bool(self.missing(now))",
        "False",
        "course is missing",
    ),
    "created stays created": (
        decisions.after_decision,
        "State.FAILED, events.Retried(verdict) if item.can_retry",
        "State.CREATED, events.Retried(verdict)",
        "ending was undone",
    ),
    "a follow-up asks nobody": (
        unconfirmed.cannot_look,
        "item.is_follow_up",
        "False",
        "troubles an approver",
    ),
    "and needs no seat": (progress._step, "item.is_follow_up", "False", "seat that it does not need"),
    "a follow-up passes the gate": (
        gate._judge,
        "case.requester == THE_BOT.id",
        "case.powers == ('enrol',)",
        "without the right",
    ),
    "courses take their own power": (creation.powers_for, "bool(plan.courses)", "0", "without its approvals"),
}
ROLE_END_GUARDS = {
    "the bot needs no rights": (gate._judge, "case.requester == THE_BOT.id", "False", "role was stopped"),
    "nor a second approval": (
        gate.judge,
        "change.was_approved",
        "change.cause == 'sequel'",
        "role was stopped",
    ),
    "unless the roles were changed": (
        AccountChange.was_approved.fget,
        "self.is_doubtful",
        "False",
        "without its approvals",
    ),
}
ALL_GUARDS = {
    "new": GUARDS,
    "existing": ACCOUNT_GUARDS,
    "new-dated": DATED_GUARDS,
    "existing-dated": ROLE_END_GUARDS,
}
# Where to begin the search for a rare breach. A seed that has gone stale only costs time.
FIRST_SEEDS = {
    "when the look-up began": 1279,
    "the password's warning": 241,
    "as it was seen, in doubt": 381,
    "a part done": 219,
    "or from its morning": 463,
    "only what is missing": 365,
    "an enrolment may yet land": 1085,
    "and so may a cancelled end": 1336,
    "every course is read back": 447,
    "a follow-up passes the gate": 281,
}
