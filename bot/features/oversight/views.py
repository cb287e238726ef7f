"""The modals of `seats` and `admins`."""

from collections.abc import Sequence
from typing import TypeVar

from bot.domain.directory import Directory, Named
from bot.features.oversight.all_accounts import AccountSummary
from bot.features.oversight.lists import Grant, Seats, department_name, is_touchable, role_names
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, escape
from bot.slack.views.context import ViewContext
from bot.slack.views.forms.account_list import WHAT_DEACTIVATION_DOES
from bot.slack.views.forms.new_account import reason_field
from bot.slack.views.ids import Action, Modal
from bot.text.normalise import counted, shorten

T = TypeVar("T")
TITLES = {Modal.SEATS: "Seats", Modal.ADMINS: "Administrators"}
PAGE, _BOXES_A_FIELD = 50, 10
# The start of the block id of each set of tick boxes.
IDLE = "idle:"


def loading(which: Modal, so_far: int) -> Json:
    """Return the modal that is shown while the accounts are read."""
    text = "⏳ Reading iSpring's accounts" + (f": {so_far:,} so far…" if so_far else "…")
    return blocks.modal(TITLES[which], [blocks.section(text)])


def paged(things: Sequence[T], page: int) -> tuple[Sequence[T], int]:
    """Return a page of the list and its number. If the list has grown too short, that is the last page."""
    page = min(page, _last_page(len(things)))
    return things[page * PAGE : (page + 1) * PAGE], page


def seats(found: Seats, page: int, context: ViewContext, metadata: str, *, may_deactivate: bool) -> Json:
    """Return the `seats` modal: how many are taken, and a page of the idle accounts."""
    accounts, page = paged(found.idle, page)
    directory, days = context.rights.directory, counted(context.config.seats.idle_days, "day")
    idle = f"*{counted(len(found.idle), 'account')} with no sign-in for {days}*"
    content = [
        *_seats_taken(found, context),
        _heading(f"{idle}, the longest first" if accounts else idle, has_rows=bool(accounts)),
    ]
    if found.undated:
        undated = counted(found.undated, "account")
        content.append(blocks.context(f"Left out: {undated} for which iSpring gives no dates."))
    paging, can_pick = _page_buttons(page, len(found.idle)), may_deactivate and bool(accounts)
    if can_pick:
        note = f"Only the ticks on this page count. {WHAT_DEACTIVATION_DOES}"
        content += [*_tick_boxes(accounts, page, directory), *paging, reason_field(), blocks.context(note)]
    elif accounts:
        lines = (
            f"*{escape(account.login)}* · {escape(_idleness(account, directory))}" for account in accounts
        )
        note = "To deactivate from here, you need “deactivate” in `may`. Ask whoever runs the bot."
        content += [*blocks.sections("\n".join(lines)), *paging, blocks.context(note)]
    ids = {"callback_id": Modal.SEATS.value, "private_metadata": metadata}
    return blocks.modal(TITLES[Modal.SEATS], content, submit="Deactivate" if can_pick else "", **ids)


def asked_to_deactivate(count: int, waiting: int) -> Json:
    text = f"You have asked to deactivate {counted(count, 'account')}. The request's card shows how it goes."
    return blocks.modal(TITLES[Modal.SEATS], [blocks.section(text), *_waiting(waiting)])


def administrators(
    grants: Sequence[Grant], total: int, page: int, context: ViewContext, metadata: str
) -> Json:
    """Return the `admins` modal. `grants` are this page's, of `total` in all."""
    heading = f"*{counted(total, 'account')} with an administrative role* in your departments"
    content = [_heading(heading, has_rows=bool(total)), *(_administrator(each, context) for each in grants)]
    ids = {"callback_id": Modal.ADMINS.value, "private_metadata": metadata}
    return blocks.modal(TITLES[Modal.ADMINS], [*content, *_page_buttons(page, total)], **ids)


def _seats_taken(found: Seats, context: ViewContext) -> list[Json]:
    total = context.config.seats.total
    text = (
        f"{found.active:,} of {total:,} seats are taken" if total else counted(found.active, "active account")
    )
    sentences = [f"💺 *{text}.*"]
    if found.in_their_departments != found.active:
        sentences.append(f"{found.in_their_departments:,} of them in your departments.")
    if not total:
        sentences.append("iSpring does not tell how many seats there are: that is `seats.total` in bot.toml.")
    return [blocks.section(" ".join(sentences)), *_waiting(found.waiting_for_one)]


def _waiting(count: int) -> list[Json]:
    """Return the note, with *Retry all*, that people wait for a seat, or nothing if nobody does."""
    text = f"{counted(count, 'person waits', 'people wait')} for a seat. Retry once some are free."
    return [blocks.section(text, blocks.button("Retry all", Action.RETRY_FOR_SEATS, "all"))] if count else []


def _heading(text: str, *, has_rows: bool) -> Json:
    return blocks.section(text, blocks.button("Send me the CSV", Action.SEND_OVERVIEW) if has_rows else None)


def _tick_boxes(accounts: Sequence[AccountSummary], page: int, directory: Directory) -> list[Json]:
    """Return a tick box for each account, in fields of ten, the most that Slack allows in one."""
    fields = []
    for start in range(0, len(accounts), _BOXES_A_FIELD):
        part, first = accounts[start : start + _BOXES_A_FIELD], page * PAGE + start + 1
        options = [
            blocks.option(Named(account.id, account.login), _idleness(account, directory)) for account in part
        ]
        label = f"{first:,} to {first + len(part) - 1:,}"
        fields.append(blocks.field(f"{IDLE}{first}", label, blocks.checkboxes(options, ())))
    return fields


def _idleness(account: AccountSummary, directory: Directory) -> str:
    """Return the line that gives an idle account's last sign-in, any administrative roles, and department."""
    since = (
        f"last signed in {account.last_sign_in}"
        if account.last_sign_in
        else f"never signed in, added {account.added}"
    )
    # The department's own name: its whole path would not fit under a tick box.
    department = directory.departments_by_id.get(account.department_id)
    place = department.name if department else department_name(account, directory)
    return " · ".join(filter(None, [since, role_names(account, directory), place]))


def _administrator(grant: Grant, context: ViewContext) -> Json:
    account, directory = grant.account, context.rights.directory
    what = shorten(f"{role_names(account, directory)} in {department_name(account, directory)}", 300)
    if grant.approvals:
        until = f"until {grant.until}" if grant.until else "with no end"
        how = f"approved by {context.names(grant.approvals)}, {until}"
    else:
        how = "not granted through the bot" + (f" · ends {grant.until}" if grant.until else "")
    status = "" if account.active else " · inactive"
    text = f"*{escape(account.login)}* · {escape(what)}{status}\n{how}"
    button = (
        blocks.button("Change", Action.CHANGE, account.id) if is_touchable(account, context.rights) else None
    )
    return blocks.section(text, button)


def _last_page(total: int) -> int:
    return max(0, total - 1) // PAGE


def _page_buttons(page: int, total: int) -> list[Json]:
    if not (last := _last_page(total)):
        return []
    paging = [("← Previous", Action.EARLIER_ACCOUNTS, page - 1), ("Next →", Action.LATER_ACCOUNTS, page + 1)]
    buttons = [blocks.button(text, action, str(to)) for text, action, to in paging if 0 <= to <= last]
    return [blocks.context(f"Page {page + 1:,} of {last + 1:,}"), *blocks.actions(buttons)]
