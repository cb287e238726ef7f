"""Courses and dates: the fields that ask for them, and the words that show them."""

from collections import Counter
from collections.abc import Collection, Iterator
from datetime import date

from bot.domain.changes.draft import Draft
from bot.domain.directory import Directory, Named
from bot.domain.plan import MORNING, Course, Plan
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, escape
from bot.slack.views.ids import Modal
from bot.text.normalise import counted, shorten

# For each date field: its label, the placeholder that says what leaving it empty means, and a hint.
_DAYS = {
    "due": ("Courses are due", "As each course has it", ""),
    "start": (
        "First day",
        "Now",
        f"Approval is asked for now. The rest happens at {MORNING:%H:%M} that day.",
    ),
    "end": ("Last day of the account", "No end", "iSpring deactivates it when that day ends."),
    "role_end": ("Last day of the role", "No end", "The bot then takes the role away, and leaves the rest."),
}


def fields(
    draft: Draft, directory: Directory, keys: Collection[str], action_id: str = "value"
) -> Iterator[Json]:
    """Yield the inputs for courses and dates that `keys` names.

    Only the courses get `action_id`. A preset fills that field, and Slack shows the new value only under a
    new id.
    """
    if "courses" in keys:
        chosen = [named(each) for each in directory.courses.known(draft.courses)]
        search = blocks.select(chosen, placeholder="Type to search", multi=True)
        yield blocks.field("courses", "Courses and learning tracks", search, action_id=action_id)
    for key, (label, unset, hint) in _DAYS.items():
        if key == "due" and draft.due_days:
            unset = f"{counted(draft.due_days, 'day')} after enrolling"
        if key in keys:
            yield blocks.field(key, label, blocks.date_picker(getattr(draft, key), unset), hint=hint)


def named(course: Course) -> Named:
    """Return the course as a menu shows it, with a learning track marked as one."""
    return Named(course.id, f"{course.name} (learning track)" if course.is_track else course.name)


def labelled_values(plan: Plan) -> list[tuple[str, str]]:
    """Return a (label, value) pair for each part of the plan that is set."""
    in_days = f"{counted(plan.due_days, 'day')} after enrolling" if plan.due_days else ""
    values = {
        "Courses": ", ".join(named(each).name for each in plan.courses),
        "Due": plan.due or in_days,
        "First day": plan.start,
        "Last day": plan.end,
        "Role until": plan.role_end,
    }
    return [(label, str(value)) for label, value in values.items() if value]


def brief(plan: Plan) -> list[str]:
    """Return the plan as one line for a card, or no line if it is empty."""
    line = " · ".join(escape(shorten(f"{label}: {text}", 300)) for label, text in labelled_values(plan))
    return [line] if line else []


def move_modal(starts: Counter[date], metadata: str) -> Json:
    """Return the modal that moves a scheduled start. `starts` counts the rows for each first day."""
    days = [Named(str(day), f"{day} ({counted(starts[day], 'row')})") for day in sorted(starts)]
    content = []
    if len(days) > 1:
        choice = blocks.select(days[:1], offered=days[: blocks.MAX_OPTIONS], placeholder="Choose")
        content.append(blocks.field("old_start", "Move those who start on", choice, required=True))
    picker = blocks.date_picker(days[0].id, "Choose")
    hint = "An approval that has been given still holds. A row that still waits for approval keeps its day."
    content.append(blocks.field("start", "New first day", picker, required=True, hint=hint))
    ids = {"callback_id": Modal.MOVE.value, "private_metadata": metadata}
    return blocks.modal("Move the start", content, submit="Move", close="Back", **ids)
