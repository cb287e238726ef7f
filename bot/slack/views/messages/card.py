"""The card: the one message that shows a request's state, and is updated from its start to its end."""

from collections.abc import Iterable

from bot.config.model import Config
from bot.domain import wording
from bot.domain.approval.panel import panel_for
from bot.domain.approval.rights import Rights
from bot.domain.policy import Power
from bot.domain.requests.request import GRACE_SECONDS, PASTED, Item, Request, one_per_approvers_key
from bot.domain.states import OPEN, SUCCEEDED, Problem, State
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, Message, escape, escape_url
from bot.slack.views.context import ViewContext
from bot.slack.views.ids import Action
from bot.slack.views.kinds.registry import words_for
from bot.slack.views.messages import follow_ups
from bot.text.normalise import counted

# `tally` lists the states in this order.
ICONS = {
    State.CREATED: "✅",
    State.DONE: "✅",
    State.QUEUED: "⏳",
    State.CREATING: "⏳",
    State.SENDING: "⏳",
    State.AWAITING_APPROVAL: "🔒",
    State.SCHEDULED: "🗓️",
    State.UNCONFIRMED: "❓",
    State.ALREADY_THERE: "➖",
    State.FAILED: "❌",
    State.WRONG: "⚠️",
    State.DENIED: "🚫",
    State.CANCELLED: "↩️",
    State.EXPIRED: "⌛",
}
_BAR_WIDTH = 12
# The problems that put a request on hold, each with its explanation.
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


def card(request: Request, context: ViewContext, *, notifies: bool = False) -> Message:
    """Return the request's card: what is asked, how it stands, who asked, and the buttons that apply.

    With `notifies` it mentions the requester. That is for a request that had ended before its card was
    posted, and so gets no closing reply to notify them.
    """
    if request.is_import:
        lines, text = [f"*{title(request)}*", progress(request, context)], tally(request)
    else:
        (item,) = request.items
        change = item.change
        login = f" · {escape(change.login)}" if change.login != change.name else ""
        lines = [
            f"*{title(request)}*{login}",
            *words_for(change).summary(change),
            status(request, item, context),
        ]
        text = headline(item)
    asker = f"<@{request.requester}>" if notifies else context.name(request.requester)
    why = f" · {escape(request.reason)}" if request.is_by_bot else ""
    content = [
        *blocks.sections("\n".join(lines)),
        blocks.context(f"Asked by {asker} · {blocks.when(request.created_at)}{why}"),
        *blocks.actions(buttons(request, context.now)),
    ]
    if notifies:
        text += f" (asked by {asker})"
    return Message(f"{title(request)}: {text}", content, follows_state=True)


def title(request: Request) -> str:
    """Return the request's name as mrkdwn, such as "iSpring account for Ana Ng"."""
    if request.is_import and not request.creates:
        courses = f" in {escape(request.source or '')}" if request.kind == Power.ENROL else ""
        return f"{words_for(request).NOUN} of {counted(request.size, 'account')}{courses}"
    if request.is_import:
        return f"Import of {rows_from(request.size, request.source or '')}"
    change = request.items[0].change
    return words_for(change).title(change)


def rows_from(count: int, source: str, word: str = "from") -> str:
    """Return a phrase such as "3 rows from staff.xlsx" or "3 pasted rows"."""
    return (
        counted(count, "pasted row")
        if source == PASTED
        else f"{counted(count, 'row')} {word} {escape(source)}"
    )


def headline(item: Item) -> str:
    """Return the item's state in a few words, such as "Created" or "Waiting for approval"."""
    match item.state:
        case State.QUEUED if item.problem:
            return "On hold" if item.problem in _HOLDS else "Waiting for iSpring"
        case State.QUEUED | State.CREATING | State.SENDING:
            return words_for(item.change).DOING
        case State.CREATED | State.DONE:
            return words_for(item.change).DONE
        case State.AWAITING_APPROVAL:
            return "Waiting for approval"
        case State.DENIED if item.is_by_bot:
            return "Kept"
    return item.state.words.capitalize()


def status(request: Request, item: Item, context: ViewContext, *, brief: bool = False) -> str:
    """Return the lines that say how an item stands: its state, who decided, why, and any warnings.

    `brief` leaves out what follows a success: the invitation or other remark, and the link to iSpring.
    """
    first = [
        f"{ICONS[item.state]} *{headline(item)}*{_by_whom(request, item, context)}",
        _explanation(request, item, context),
    ]
    if item.state in SUCCEEDED and not brief:
        first += [
            words_for(item.change).afterwards(item.change),
            f"<{escape_url(context.site)}|Open iSpring>",
        ]
    lines = [
        " · ".join(filter(None, first)),
        blocks.quotation(item.detail) if item.detail else "",
        *(f"⚠️ {escape(warning)}" for warning in item.warnings),
        *(() if request.is_import else follow_ups.lines(request, context)),
    ]
    return "\n".join(filter(None, lines))


def approved(item: Item, context: ViewContext, *, starts_a_line: bool = False) -> str:
    """Return a phrase such as "approved by Adam", or "" if nobody has approved yet."""
    if not item.approvals:
        return ""
    wished = item.change.wished_role
    less = f" as {escape(item.change.access.role_names)}, not {escape(wished)}," if wished else ""
    verb = "Approved" if starts_a_line else "approved"
    return f"{verb}{less} by {context.names(item.approvals)}"


def _by_whom(request: Request, item: Item, context: ViewContext) -> str:
    """Return the words that follow the headline: who decided, who is awaited, or when it starts."""
    so_far = f" · {approved(item, context)}" if item.approvals else ""
    match item.state:
        case State.AWAITING_APPROVAL:
            votes = f" · {len(item.approvals)} of {item.quorum}{so_far}" if item.quorum > 1 else ""
            return _by_the_awaited(request, item, context) + votes
        case State.DENIED | State.CANCELLED:
            return f" by {context.name(item.decided_by)}"
        case State.EXPIRED:
            return ""
        case State.SCHEDULED:
            return f" for the morning of {item.change.plan.start}{so_far}"
    return so_far


def _by_the_awaited(request: Request, item: Item, context: ViewContext) -> str:
    """Return " by A or B" for the approvers who are awaited, with "and" if all are needed, or ""."""
    panel = panel_for(item.change, request.requester, context.rights)
    if not (awaited := panel.awaited(item.approvals, backups=request.escalated)):
        return ""
    takes_them_all = 1 < len(awaited) <= item.quorum - len(item.approvals)
    return f" by {context.names(awaited, 'and' if takes_them_all else 'or')}"


def _explanation(request: Request, item: Item, context: ViewContext) -> str:
    """Return the sentence that explains the item's state, or "" if the headline says enough."""
    question = "the account exists" if request.creates else "it was done"
    match item.state:
        # A success with no account id was settled by an approver, and not by iSpring's answer.
        case State.CREATED if not item.user_id:
            return f"{context.name(item.decided_by)} found the account in iSpring."
        case State.DONE if not item.user_id:
            return f"{context.name(item.decided_by)} found it done in iSpring."
        case State.FAILED if item.problem:
            return _failure(request, item.problem, context)
        case State.EXPIRED:
            cause = "It could not be sent to iSpring in time" if item.problem else "Nobody decided in time"
            return f"{cause}. If {'the account' if request.creates else 'it'} is still needed, ask again."
        case State.UNCONFIRMED if item.needs_settling:
            whom = context.names(context.rights.settlers(item.department_id), "or") or "An approver"
            return f"The bot cannot tell whether {question}. {whom} has to look."
        case State.UNCONFIRMED if not item.problem:
            return f"iSpring gave no clear answer. The bot is checking whether {question}."
    return _why_waiting(item.problem, context.config) if item.state in OPEN else ""


def _failure(request: Request, problem: Problem, context: ViewContext) -> str:
    """Return why the request failed, and what to do next."""
    whom = context.names(context.rights.contacts - {request.requester}, "or")
    if request.is_by_bot and not problem.is_retryable:
        return f"{wording.cause(problem)} Look at the account with `{context.config.command} find`."
    return wording.failure(problem, whom, can_retry=request.can_retry(context.now), is_new=request.creates)


def _why_waiting(problem: Problem | None, config: Config) -> str:
    """Return why an open item is held up, or "" if its problem needs no explanation."""
    if problem is Problem.OUTAGE:
        patience = counted(config.ispring.retry_minutes, "minute")
        return f"iSpring is not answering. The bot keeps trying for {patience}."
    return _HOLDS.get(problem, "") if problem else ""


def tally(request: Request, *, icons: bool = False) -> str:
    """Return how many rows are in each state, such as "8 created, 2 failed"."""
    counts = request.counts.copy()
    # Rows that are being sent are counted as queued.
    counts[State.QUEUED] += counts.pop(State.CREATING, 0) + counts.pop(State.SENDING, 0)
    names = {State.DONE: words_for(request).DONE.lower()}
    if request.is_by_bot:
        names[State.DENIED] = "kept"
    parts = {state: f"{counts[state]:,} {names.get(state, state.words)}" for state in ICONS if counts[state]}
    if icons:
        return " · ".join(f"{ICONS[state]} {part}" for state, part in parts.items())
    return ", ".join(parts.values())


def progress(request: Request, context: ViewContext, *, with_bar: bool = True) -> str:
    """Return how an import stands: a progress bar, the tally, who is awaited, and what holds it up."""
    lines = [tally(request, icons=True)]
    if request.is_open and with_bar:
        done = request.succeeded + request.counts[State.ALREADY_THERE]
        filled = _BAR_WIDTH * done // request.size
        lines.insert(0, f"`{'█' * filled}{'░' * (_BAR_WIDTH - filled)}` {done:,} of {request.size:,} done")
    if whom := context.names(awaited_in(request, request.items, context.rights), "or"):
        lines.append(f"Waiting for {whom}.")
    for state, problem in sorted(request.problems):
        if state in OPEN:
            lines.append(_why_waiting(problem, context.config))
        elif state is State.FAILED and problem.is_retryable:
            lines.append(f"*For the failed rows:* {_failure(request, problem, context)}")
    return "\n".join(dict.fromkeys(filter(None, [*lines, *follow_ups.lines(request, context)])))


def awaited_in(request: Request, items: Iterable[Item], rights: Rights) -> frozenset[str]:
    """Return the approvers whom these items wait for. Back-ups count only once the request has escalated."""
    awaited = (
        panel_for(item.change, request.requester, rights).awaited(item.approvals, backups=request.escalated)
        for item in one_per_approvers_key(items, rights.stamp)
    )
    return frozenset().union(*awaited)


def buttons(request: Request, now: float) -> list[Json]:
    """Return the card's buttons that apply to the request as it is now."""
    has_an_asker, is_scheduled = not request.is_by_bot, request.counts[State.SCHEDULED] > 0
    # Each is a button's text, its action id, and whether it applies.
    offers = [("Retry", Action.RETRY, request.can_retry(now))]
    if request.is_import:
        is_unsent = request.counts[State.QUEUED] > 0
        offers.append(("Send me the report", Action.SEND_REPORT, True))
    else:
        item = request.items[0]
        is_unsent = item.state is State.QUEUED and item.problem is not None
        has_password = item.has_password_to_show and now - item.changed_at <= GRACE_SECONDS
        offers += [
            ("Show password", Action.SHOW_PASSWORD, has_password),
            ("Edit and resubmit", Action.EDIT, has_an_asker and not (request.is_open or request.succeeded)),
            ("Details", Action.DETAILS, True),
        ]
    offers += [
        ("Reactivate", Action.UNDO_DEACTIVATION, request.kind == Power.DEACTIVATE and request.succeeded > 0),
        ("Move", Action.MOVE, is_scheduled),
        (
            "Cancel request",
            Action.CANCEL,
            has_an_asker and bool(request.waiting or is_unsent or is_scheduled),
        ),
    ]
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
