"""What a card says of its follow-ups: the enrolment and the end date that are set once an account exists."""

from bot.domain import wording
from bot.domain.changes.enrolment import Enrolment
from bot.domain.requests.request import Item, Request
from bot.domain.states import OPEN, SUCCEEDED, State
from bot.slack.views import blocks
from bot.slack.views.blocks import escape
from bot.slack.views.context import ViewContext
from bot.text.normalise import counted, listed, shorten


def lines(request: Request, context: ViewContext) -> list[str]:
    """Return the card's lines on the follow-ups: each one for a form, and only counts for an import."""
    if not request.is_import:
        return [line for item in request.follow_ups for line in _of_one(request, item, context)]
    found = []
    if working := sum(request.follow_up_counts[state] for state in OPEN):
        found.append(f"⏳ Courses and ends: {working:,} to go.")
    if missing := missed(request):
        what = counted(missing, "enrolment or end is", "enrolments or ends are")
        found.append(f"⚠️ *{what} missing.* The report says which." + _retry(request, context))
    return found


def missed(request: Request) -> int:
    """Return how many follow-ups have ended without success."""
    return sum(count for state, count in request.follow_up_counts.items() if state not in OPEN | SUCCEEDED)


def _of_one(request: Request, item: Item, context: ViewContext) -> list[str]:
    """Return the lines for one follow-up: that it is done, is under way, or is missing and why."""
    plan, warnings = item.change.plan, [f"⚠️ {escape(warning)}" for warning in item.warnings]
    if isinstance(item.change, Enrolment):
        courses = escape(shorten(listed(each.name for each in plan.courses), 300))
        doing, done = "Enrolling…", "📚 Enrolled" + (f", due {plan.due}." if plan.due else ".")
        # If only some courses are missing, the item's warning names them, so do not list them all here.
        lack = "The enrolment is missing" if warnings else f"The enrolment is missing: {courses}"
        word = "enrol"
    else:
        doing, done = "Setting the end…", f"🗓️ iSpring deactivates the account when {plan.end} ends."
        lack, word = "The end is not set in iSpring", "deactivate"
    if item.state in SUCCEEDED:
        return [done, *warnings]
    if item.state in OPEN:
        return [f"⏳ {doing} iSpring is slow, and the bot keeps trying." if item.problem else f"⏳ {doing}"]
    cause = wording.cause(item.problem) if item.problem and item.state is State.FAILED else ""
    can_retry = item.can_retry and request.can_retry(context.now)
    advice = _retry(request, context) if can_retry else f" Ask for it with `{context.config.command} {word}`."
    detail = [blocks.quotation(item.detail)] if item.detail else []
    return [f"⚠️ *{lack}.* {cause}{advice}", *detail, *warnings]


def _retry(request: Request, context: ViewContext) -> str:
    return " *Retry* repeats only what is missing." if request.can_retry(context.now) else ""
