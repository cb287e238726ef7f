"""The card: one message that follows a request from start to end."""

from bot.config import Config
from bot.domain import wording
from bot.domain.request import OPEN, Person, Problem, Request, State
from bot.domain.text import counted, listed, shorten
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, Message, escape, mentions
from bot.slack.views.ids import Action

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
_ON_HOLD = (
    "iSpring refuses the bot's sign-in. The approvers have been told, and this goes on once it is mended."
)


def card(request: Request, config: Config) -> Message:
    if request.is_import:
        body, text = [blocks.section(progress(request, config))], tally(request)
    else:
        person, user = request.people[0], request.people[0].user
        groups = shorten(listed(group.name for group in user.groups), 300)
        pairs = [
            ("Login", user.login),
            ("Department", user.department.name),
            ("Role", user.role_names),
            ("Groups", groups),
        ]
        body, text = [blocks.facts(pairs), blocks.section(status(person, config))], headline(person)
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
    return f"iSpring account for {escape(request.people[0].user.name)}"


def headline(person: Person) -> str:
    if person.state is State.QUEUED and person.problem:
        return "On hold" if person.problem is Problem.HELD else "Waiting for iSpring"
    if person.state in (State.QUEUED, State.CREATING) or (
        person.state in OPEN and person.problem is Problem.UNKNOWN_FAULT
    ):
        return "Creating the account…"
    return {State.AWAITING_APPROVAL: "Waiting for approval"}.get(
        person.state, person.state.words.capitalize()
    )


def status(person: Person, config: Config) -> str:
    lines = [f"{ICONS[person.state]} *{headline(person)}*{_explanation(person, config)}"]
    if person.detail and person.state not in OPEN:
        lines.append(blocks.quotation(person.detail))
    lines += [f"⚠️ {escape(warning)}" for warning in person.warnings]
    return "\n".join(lines)


def _explanation(person: Person, config: Config) -> str:
    approved = f" · approved by {mentions(person.approvals)}" if person.approvals else ""
    match person.state:
        case State.AWAITING_APPROVAL:
            return f" · {len(person.approvals)} of {person.quorum}{approved}" if person.quorum > 1 else ""
        case State.CREATED if person.user_id:
            return f"{approved}\nUser id: {escape(person.user_id)}"
        case State.CREATED:
            return f"{approved}\n<@{person.decided_by}> found the account in iSpring."
        case State.FAILED if person.problem:
            return f"{approved}\n{wording.FAILURES[person.problem]}"
        case State.DENIED | State.CANCELLED:
            return f" by <@{person.decided_by}>"
        case State.EXPIRED:
            return "\nNobody decided in time. If the account is still needed, ask again."
        case State.UNCONFIRMED if person.needs_settling:
            return f"{approved}\nThe bot cannot tell whether the account exists. An approver has to look."
        case State.UNCONFIRMED if person.problem is not Problem.UNKNOWN_FAULT:
            return (
                f"{approved}\niSpring gave no clear answer. The bot is checking whether the account exists."
            )
        case State.QUEUED if person.problem:
            return f"{approved}\n{_why_waiting(person.problem, config)}"
    return approved


def _why_waiting(problem: Problem, config: Config) -> str:
    if problem is Problem.HELD:
        return _ON_HOLD
    patience = counted(config.ispring.retry_minutes, "minute")
    return f"iSpring is not answering. The bot keeps trying for {patience}."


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
    for problem in Problem:
        if not request.problems[problem]:
            continue
        if problem in (Problem.HELD, Problem.OUTAGE) and request.counts[State.QUEUED]:
            lines.append(_why_waiting(problem, config))
        elif request.counts[State.FAILED] and problem in wording.FAILURES and problem.may_pass:
            lines.append(f"*For the failed rows:* {wording.FAILURES[problem]}")
    return "\n".join(lines)


def buttons(request: Request) -> list[Json]:
    offers = [("Retry", Action.RETRY, request.can_retry and not request.erased)]
    if request.is_import:
        can_cancel = bool(request.waiting or request.counts[State.QUEUED])
        offers.append(("Send me the report", Action.SEND_REPORT, True))
    else:
        person = request.people[0]
        can_cancel = bool(request.waiting or (person.state is State.QUEUED and person.problem))
        offers += [
            ("Show password", Action.SHOW_PASSWORD, person.has_password_to_show),
            ("Edit and resubmit", Action.EDIT, not request.is_open and person.state is not State.CREATED),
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
