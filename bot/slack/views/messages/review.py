"""A long import for its approvers: a summary for the thread, and a modal that pages through its rows."""

from collections import defaultdict
from collections.abc import Sequence

from bot.domain.changes.union import involves_full_control
from bot.domain.requests.pages import Review
from bot.domain.requests.request import Item, Request
from bot.domain.states import State
from bot.slack.views import blocks
from bot.slack.views.blocks import Json, escape
from bot.slack.views.context import ViewContext
from bot.slack.views.ids import Action, Modal
from bot.slack.views.messages import approval, card
from bot.text.contacts import domain_of
from bot.text.normalise import counted

_SIZE_OF_THE_SUMMARY = 4000
ROWS_A_PAGE = 10
# How many lines of like rows the summary may have.
_MOST_LINES = 15
# The limits for the rows on one page of the modal. Slack allows 100 blocks and 250 kB for the whole of it.
_MOST_BLOCKS, _MOST_SIZE = 90, 200_000


def summary(request: Request, context: ViewContext) -> tuple[str, list[Item]]:
    """Return the summary of a long import, and the rows that *Approve all* may cover on the strength of it.

    Rows with the same grant and e-mail domain share a line. Risky rows, and those whose line does not fit,
    are only counted, and must be approved in the Review modal.
    """
    requester = context.rights.member(request.requester)
    alike, flagged = defaultdict(list), defaultdict(list)
    # A line that did not fit at first must never appear later, or a click on *Approve all* could cover rows
    # that the approver has not seen. So a line keeps its room even when all its rows are decided.
    # *Approve as Learner* changes a row's grant, which could free a line's room all the same. Once that has
    # happened, only the rows that were shown before are listed.
    only_shown_rows = any(item.change.wished_role for item in request.items)
    for item in (item for item in request.items if item.quorum):
        if involves_full_control(item.change):
            flagged["🚨 {} for Account Administrator"].append(item)
        elif requester.fields_in(item.change.identity):
            flagged["⚠️ {} that may be the requester's own"].append(item)
        elif item.follows:
            flagged["🚫 {} denied before"].append(item)
        elif not item.change.wished_role and (item.shown or not only_shown_rows):
            alike[item.change.words, domain_of(item.change.email)].append(item)
    lines, together, room = [], [], _SIZE_OF_THE_SUMMARY
    for (words, domain), rows in list(alike.items())[:_MOST_LINES]:
        grant = f"{escape(words)} · {f'e-mail at {escape(domain)}' if domain else 'no e-mail'}"
        room -= blocks.size(grant) + 20  # The 20 are for the bullet and the count.
        if room >= 0 and (waiting := _waiting(rows)):
            lines.append(f"• *{len(waiting):,}* × {grant}")
            together += waiting
    counts = {words: len(_waiting(rows)) for words, rows in flagged.items()}
    if others := len(request.waiting) - len(together) - sum(counts.values()):
        lines.append(f"• *{others:,}* with other grants, which *Review* shows")
    lines += [words.format(f"*{counted(count, 'row')}*") for words, count in counts.items() if count]
    return "\n".join(lines), together


def modal(review: Review, context: ViewContext, news: str = "") -> Json:
    """Return one page of the Review modal, with `news` on top."""
    request, waiting, at = review.request, review.rows, review.start
    rows, page = _page(request, context)
    position = (
        f"{at + 1:,}–{at + len(page):,} of {len(waiting):,} that wait for you"
        if page
        else "Nothing more waits for you here."
    )
    content = [
        *([blocks.section(f"*{escape(news)}*")] if news else ()),
        blocks.context(f"{card.title(request)}, asked by {context.name(request.requester)}", position),
        *([blocks.section(blocks.quotation(request.reason))] if request.reason else ()),
        *rows,
        *blocks.actions(_foot(request, waiting, at, page)),
    ]
    metadata = f"{request.id}:{page[0].row if page else 0}"
    title = "Review the import" if request.creates else "Review the list"
    return blocks.modal(title, content, callback_id=Modal.REVIEW, private_metadata=metadata)


def _page(request: Request, context: ViewContext) -> tuple[list[Json], list[Item]]:
    """Return the blocks for as many of the request's items as fit in a modal, and those items."""
    content, page = list[Json](), list[Item]()
    for item in request.items:
        notes = filter(None, (approval.earlier_denial(request, item, context), card.approved(item, context)))
        more = [
            blocks.divider(),
            *blocks.sections(approval.summary(item, context.rights.member(request.requester))),
            *map(blocks.context, notes),
            *approval.item_buttons(item),
        ]
        if page and (len(content + more) > _MOST_BLOCKS or blocks.size(content + more) > _MOST_SIZE):
            break
        content, page = content + more, [*page, item]
    return [*content, blocks.divider()], page


def _foot(request: Request, waiting: Sequence[int], at: int, page: list[Item]) -> list[Json]:
    """Return the buttons under a page: approve its rows together, Previous and Next.

    `waiting` holds the numbers of all the rows that wait, and `at` is the index of this page's first.
    """
    buttons = []
    rows = [str(item.row) for item in page if not involves_full_control(item.change)]
    if len(rows) > 1:
        buttons.append(
            approval.approve_together(
                request, f"these {len(rows)}", f"{request.id}:{','.join(rows)}", len(rows)
            )
        )
    if at:
        buttons.append(
            blocks.button(
                "← Previous", Action.EARLIER_ROWS, f"{request.id}:{waiting[max(0, at - ROWS_A_PAGE)]}"
            )
        )
    if at + len(page) < len(waiting):
        buttons.append(blocks.button("Next →", Action.LATER_ROWS, f"{request.id}:{waiting[at + len(page)]}"))
    return buttons


def _waiting(items: list[Item]) -> list[Item]:
    return [item for item in items if item.state is State.AWAITING_APPROVAL]
