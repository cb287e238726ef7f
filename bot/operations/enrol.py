"""A lead asks to enrol one account, or a list of them."""

import structlog

from bot.domain.approval import gate
from bot.domain.changes.draft import Draft
from bot.domain.changes.enrolment import Enrolment
from bot.domain.changes.validation import validate_courses
from bot.domain.errors import Invalid, Refused
from bot.domain.policy import Power
from bot.domain.requests.request import NewItem
from bot.domain.states import State
from bot.operations.asking import Submission, check_unclaimed, store
from bot.operations.selection import Selection, selected
from bot.services import Services
from bot.store.database import Transaction
from bot.text.normalise import listed, shorten

log = structlog.get_logger()


async def enrol(services: Services, submission: Submission, whom: Selection, draft: Draft) -> None:
    found, rights = await selected(services, submission, Power.ENROL, whom)
    plan, problems = validate_courses(draft, rights.directory, services.rules)
    if problems:
        raise Invalid(problems)
    requester, is_list = submission.requester, len(found) > 1
    changes = [Enrolment(before=each.for_storing(), plan=plan) for each in found]
    new = [
        NewItem.judged(change, gate.judge(change, requester, (), rights), row if is_list else 0)
        for row, change in enumerate(changes, 1)
    ]
    if wrong := next((each for each in new if each.state is State.WRONG), None):
        raise Refused(f"{wrong.change.login} cannot be enrolled. {wrong.detail}")
    # A list's card is drawn without loading its rows, so the courses are stored as the list's name.
    source = shorten(listed(course.name for course in plan.courses), 200) if is_list else None

    def record(tx: Transaction) -> str:
        submission.admit(tx, services.config)
        check_unclaimed(tx.connection, changes)
        return store(tx, submission, new, rights, source=source)

    log.info("submitted", request=await services.db.write(record), by=requester, kind=Power.ENROL.value)
