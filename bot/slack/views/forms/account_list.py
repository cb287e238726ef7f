"""The modals that deactivate and enrol. Each takes one account, or a pasted list of people."""

from bot.domain.changes.deactivation import ALLOWANCE
from bot.domain.changes.draft import Draft
from bot.domain.directory import Directory
from bot.domain.policy import Power
from bot.domain.snapshot import Snapshot
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, escape
from bot.slack.views.forms.find import BUTTON_TEXTS, TITLES
from bot.slack.views.forms.new_account import reason_field
from bot.slack.views.ids import Modal
from bot.slack.views.kinds import plans
from bot.text.normalise import shorten

LONGEST_LIST = 3000
WHAT_DEACTIVATION_DOES = (
    "They can no longer sign in, and take no seat. Their results are kept, and they can be reactivated. "
    f"An administrator needs approval, and so does anyone past your first {ALLOWANCE} in a day."
)
_WHAT_ENROLMENT_DOES = "Whoever is in a course already stays as they are, with their progress and due date."
# The powers that can be used on a list of people, each with its modal and the explanation at its foot.
MODALS_FOR_LISTS = {
    Power.DEACTIVATE: (Modal.DEACTIVATION, WHAT_DEACTIVATION_DOES),
    Power.ENROL: (Modal.ENROLMENT, _WHAT_ENROLMENT_DOES),
}


def of_one(
    power: Power, account: Snapshot, metadata: str, reason: str, draft: Draft, directory: Directory
) -> Json:
    """Return the modal for one account that has already been found."""
    access = shorten(account.for_storing().access.words, 500)
    content = [blocks.section(f"*{escape(account.name)}* · {escape(account.login)}\n{escape(access)}")]
    if power is Power.DEACTIVATE:
        hint = "With a date, iSpring deactivates the account when that day ends."
        content.append(blocks.field("end", "Last day", blocks.date_picker("", "Deactivate now"), hint=hint))
    return _modal(power, content, metadata, reason, draft, directory)


def of_a_list(power: Power, text: str, metadata: str, warning: str = "") -> Json:
    """Return the modal in which people are picked or pasted, with `text` as the list so far."""
    people = blocks.text_input(text, limit=LONGEST_LIST, multiline=True, placeholder="One on each line")
    content = [
        *([blocks.words(f"⚠️ {warning}")] if warning else ()),
        blocks.field("person", "Person in Slack", blocks.person_picker("", "Pick someone")),
        blocks.field("people", "Or e-mails and logins", people),
    ]
    return _modal(power, content, metadata, "", Draft(), Directory())


def _modal(
    power: Power, content: list[Json], metadata: str, reason: str, draft: Draft, directory: Directory
) -> Json:
    callback_id, explanation = MODALS_FOR_LISTS[power]
    if power is Power.ENROL:
        courses, due = plans.fields(draft, directory, ("courses", "due"))
        content = [*content, courses | {"optional": False}, due]
    return blocks.modal(
        TITLES[power],
        [*content, reason_field(reason), blocks.context(explanation)],
        submit=BUTTON_TEXTS[power],
        close="Cancel",
        callback_id=callback_id,
        private_metadata=metadata,
    )
