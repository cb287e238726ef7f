"""The card: one message that follows a request from start to end."""

from bot.config import Config
from bot.domain import wording
from bot.domain.request import Item, Request
from bot.domain.states import OPEN, Problem, State
from bot.domain.text import counted
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, Message, escape, mentions
from bot.slack.views.ids import Action
from bot.slack.views.kinds import words_for

ICONS = {
    State.CREATED: "✅",
    State.QUEUED: "⏳",
    State.CREATING: "⏳",
    State.AWAITING_APPROVAL: "🔒",
    State.UNCONFIRMED: "❓",
    State.ALREADY_THERE: "➖",
    State.FAILED: "❌",
    State.WRONG: "⚠️",
    State.DENIED: "🚫",
    State.CANCELLED: "↩️",
    State.EXPIRED: "⌛",
}
_BAR = 20
_HOLDS = {
    Problem.HELD: (
        "iSpring refuses the bot's sign-in. The approvers have been told, and this goes on once it is mended."
    ),
    Problem.POLICY_FAULT: (
        "The bot cannot read part of its policy. "
        "The approvers have been told, and this goes on once it is mended."
    ),
    Problem.UNVERIFIED: "The bot cannot check just now that this is still allowed. It keeps trying.",
}


def card(request: Request, config: Config) -> Message:
    if request.is_import:
        body, text = [blocks.section(progress(request, config))], tally(request)
    else:
        (item,) = request.items
        facts = words_for(item.change).facts(item.change)
        body, text = [blocks.facts(facts), blocks.section(status(item, config))], headline(item)
    footer = f"Asked by <@{request.requester}> · {blocks.when(request.created_at)} · Request {request.id}"
    content = [
        blocks.section(f"*{title(request)}*"),
        *body,
        *blocks.actions(buttons(request)),
        blocks.context(footer),
    ]
    return Message(f"{title(request)}: {text}", content, follows_state=True)


def title(request: Request) -> str:
    if request.is_import:
        return f"Import of {counted(request.size, 'row')} from {escape(request.source or '')}"
    change = request.items[0].change
    return words_for(change).title(change)


def headline(item: Item) -> str:
    match item.state:
        case State.QUEUED if item.problem:
            return "On hold" if item.problem in _HOLDS else "Waiting for iSpring"
        case State.QUEUED | State.CREATING:
            return words_for(item.change).DOING
        case State.CREATED:
            return words_for(item.change).DONE
        case State.AWAITING_APPROVAL:
            return "Waiting for approval"
    return item.state.words.capitalize()


def status(item: Item, config: Config) -> str:
    lines = [
        f"{ICONS[item.state]} *{headline(item)}*{_by_whom(item)}",
        _explanation(item, config),
        item.detail and blocks.quotation(item.detail),
        *(f"⚠️ {escape(warning)}" for warning in item.warnings),
    ]
    return "\n".join(filter(None, lines))


def _by_whom(item: Item) -> str:
    approved = f" · approved by {mentions(item.approvals)}" if item.approvals else ""
    match item.state:
        case State.AWAITING_APPROVAL if item.quorum > 1:
            return f" · {len(item.approvals)} of {item.quorum}{approved}"
        case State.DENIED | State.CANCELLED:
            return f" by <@{item.decided_by}>"
        case State.EXPIRED:
            return ""
    return approved


def _explanation(item: Item, config: Config) -> str:
    match item.state:
        case State.CREATED if item.user_id:
            return f"User id: {escape(item.user_id)}"
        case State.CREATED:
            return f"<@{item.decided_by}> found the account in iSpring."
        case State.FAILED if item.problem:
            return wording.FAILURES[item.problem]
        case State.EXPIRED:
            cause = "It could not be sent to iSpring in time" if item.problem else "Nobody decided in time"
            return f"{cause}. If the account is still needed, ask again."
        case State.UNCONFIRMED if item.needs_settling:
            return "The bot cannot tell whether the account exists. An approver has to look."
        case State.UNCONFIRMED if not item.problem:
            return "iSpring gave no clear answer. The bot is checking whether the account exists."
    return _why_waiting(item.problem, config) if item.state in OPEN else ""


def _why_waiting(problem: Problem | None, config: Config) -> str:
    if problem is Problem.OUTAGE:
        patience = counted(config.ispring.retry_minutes, "minute")
        return f"iSpring is not answering. The bot keeps trying for {patience}."
    return _HOLDS.get(problem, "") if problem else ""


def tally(request: Request, *, icons: bool = False) -> str:
    counts = request.counts.copy()
    counts[State.QUEUED] += counts.pop(State.CREATING, 0)
    parts = [
        f"{ICONS[state]} " * icons + f"{counts[state]:,} {state.words}" for state in ICONS if counts[state]
    ]
    return ("\n" if icons else ", ").join(parts)


def progress(request: Request, config: Config) -> str:
    done = request.size - sum(request.counts[state] for state in OPEN)
    filled = _BAR * done // request.size
    lines = [
        f"`{'█' * filled}{'░' * (_BAR - filled)}` {done:,} of {request.size:,} done",
        tally(request, icons=True),
    ]
    for state, problem in sorted(request.problems):
        if state in OPEN:
            lines.append(_why_waiting(problem, config))
        elif state is State.FAILED and problem.may_pass:
            lines.append(f"*For the failed rows:* {wording.FAILURES[problem]}")
    return "\n".join(dict.fromkeys(filter(None, lines)))


def buttons(request: Request) -> list[Json]:
    offers = [("Retry", Action.RETRY, request.can_retry and not request.erased)]
    if request.is_import:
        can_cancel = bool(request.waiting or request.counts[State.QUEUED])
        offers.append(("Send me the report", Action.SEND_REPORT, True))
    else:
        item = request.items[0]
        can_cancel = bool(request.waiting or (item.state is State.QUEUED and item.problem))
        offers += [
            ("Show password", Action.SHOW_PASSWORD, item.has_password_to_show),
            ("Edit and resubmit", Action.EDIT, not request.is_open and item.state is not State.CREATED),
            ("Details", Action.DETAILS, True),
        ]
    offers.append(("Cancel request", Action.CANCEL, can_cancel))
    return [
        blocks.button(
            text,
            action,
            request.id,
            style="primary" if action in (Action.RETRY, Action.SHOW_PASSWORD) else "",
        )
        for text, action, offered in offers
        if offered
    ]
