"""The REST calls for content, enrolments and results. A refusal changes nothing."""

from collections.abc import Callable
from datetime import date, datetime, timedelta
from functools import partial

from aiohttp import web

from bot.sandbox.ispring.account import ACTIVE, Account, is_date, require
from bot.sandbox.ispring.changes import Check, fits, is_ids, managed_user
from bot.sandbox.ispring.learning import Content, Enrolment, today
from bot.sandbox.ispring.rest import moment, page
from bot.sandbox.serving import Json

_AUTHOR = "00000000-0000-4000-8000-000000000001"
_FINISHED = ("complete", "passed", "accepted")
_DEADLINE: dict[str, Check] = {
    "dueDateType": lambda value: value in ("unlimited", "default", "due_date", "due_period"),
    "dueDate": lambda value: isinstance(value, str) and is_date(value),
    "accessDate": lambda value: isinstance(value, str) and is_date(value),
    "duePeriod": lambda value: type(value) is int and 0 < value < 1_000_000,
    "lockAfterDueDate": lambda value: isinstance(value, bool),
}


def contents(account: Account, request: web.Request) -> object:
    has_id, has_kind = (_filter(account, request, name) for name in ("contentItemIds[]", "contentTypes"))
    found = [each for each in account.contents.values() if has_id(each.id) and has_kind(each.kind)]
    return page(account, request, "contentItems", found, _content)


def track_courses(account: Account, request: web.Request) -> object:
    require(ids := request.query.get("learningTrackIds", ""))
    pairs = [
        {"learningTrackId": track.id, "courseId": course}
        for track in account.contents.values()
        if account.readings.filters == "ignored" or track.id in ids.split(",")
        for course in track.parts
    ]
    return {"response": pairs} if account.readings.as_clients_see_it else pairs


def enrollments(account: Account, request: web.Request) -> object:
    found = _enrolments(account, request, "learnerIds[]", "courseIds[]", "enrollmentIds[]")
    return page(account, request, "enrollments", found, partial(_enrollment, account))


def results(account: Account, request: web.Request) -> object:
    statuses = request.query.getall("userStatuses", [str(ACTIVE)])
    require(set(statuses) <= {"1", "3", "5"})
    in_department = _filter(account, request, "departmentIds")
    has_status = _filter(account, request, "completionStatuses")
    found = [
        each
        for each in _enrolments(account, request, "userIds", "courseIds", "enrollmentIds")
        if str((user := account.users[each.learner]).status) in statuses
        and in_department(user.department)
        and has_status(each.status)
    ]
    return page(account, request, "results", found, partial(_result, account))


def enroll(account: Account, _: str, given: Json) -> None:
    """Enrol each learner in each course. Someone who is enrolled already gets a second enrolment."""
    shape = {**_DEADLINE, "courseIds": is_ids, "learnerIds": is_ids}
    require(fits(given, shape, "courseIds", "learnerIds", "dueDateType"))
    require(given["learnerIds"] and given["courseIds"] and set(given["courseIds"]) <= account.contents.keys())
    learners = [managed_user(account, id_) for id_ in given["learnerIds"]]
    require(all(user.status == ACTIVE for user in learners))
    opens, due, locks = _dates(account, given)
    if "courseIds" in account.readings.drops:
        return
    for user in learners:
        for content in (account.contents[id_] for id_ in given["courseIds"]):
            is_split = content.kind == "LearningTrack" and account.readings.tracks == "courses"
            for id_ in content.parts if is_split else [content.id]:
                made = account.enrol(user, id_, due)
                made.opens, made.locks = opens, locks


def unenroll(account: Account, _: str, given: Json) -> None:
    require(fits(given, {"enrollmentIds": is_ids}, "enrollmentIds"))
    ids = {each.id for each in _named(account, set(given["enrollmentIds"]))}
    if "enrollmentIds" not in account.readings.drops:
        account.unenrol(ids)


def reenroll(account: Account, id_: str, given: Json) -> None:
    require(fits(given, _DEADLINE, "accessDate", "dueDateType"))
    (enrolment,) = _named(account, {id_})
    enrolment.opens, enrolment.due, enrolment.locks = _dates(account, given)
    enrolment.progress, enrolment.status = 0, "not_started"


def _named(account: Account, ids: set[str]) -> list[Enrolment]:
    """Return the enrolments with these ids, or raise Fault if one is unknown or not the caller's."""
    found = [each for each in account.enrolments if each.id in ids]
    require(found and len(found) == len(ids))
    for each in found:
        managed_user(account, each.learner)
    return found


def _dates(account: Account, given: Json) -> tuple[date, date | None, bool]:
    """Return when an enrolment opens, when it is due, and whether it locks then.

    The type "default" gives no due date, since no simulated course has a default one.
    """
    opens, due = date.fromisoformat(given.get("accessDate", str(today()))), None
    if given["dueDateType"] == "due_date":
        require("dueDate" in given)
        due = date.fromisoformat(given["dueDate"])
    if given["dueDateType"] == "due_period":
        require("duePeriod" in given)
        due = (datetime.fromisoformat(str(opens)) + timedelta(hours=given["duePeriod"])).date()
    return opens, None if "dueDate" in account.readings.drops else due, given.get("lockAfterDueDate", False)


def _wanted(account: Account, request: web.Request, name: str) -> list[str]:
    """Return the values of one filter in the query, or none if the simulator is set to ignore filters."""
    return [] if account.readings.filters == "ignored" else request.query.getall(name, [])


def _filter(account: Account, request: web.Request, name: str) -> Callable[[str], bool]:
    """Return a test of whether a value passes this filter. A filter that is not given passes everything."""
    wanted = set(_wanted(account, request, name))
    return lambda value: not wanted or value in wanted


def _enrolments(
    account: Account, request: web.Request, learners: str, courses: str, ids: str
) -> list[Enrolment]:
    """Return the enrolments that pass the request's filters, of learners whom the caller manages.

    The last three arguments name the filters, which /enrollments and /learners/results spell differently.
    """
    found = account.enrolments
    if wanted := _wanted(account, request, learners):
        found = [each for id_ in dict.fromkeys(wanted) for each in account.enrolments_of(id_)]
    in_course, has_id = _filter(account, request, courses), _filter(account, request, ids)
    return [
        each
        for each in found
        if in_course(each.course)
        and has_id(each.id)
        and account.manages(account.users[each.learner].department)
    ]


def _content(content: Content) -> Json:
    return {
        "contentItemId": content.id,
        "title": content.title,
        "subtitle": "",
        "description": "",
        "userId": _AUTHOR,
        "addedDate": moment(date(2024, 1, 15)),
        "viewUrl": f"https://acme.example/content/info/{content.id}",
        "type": content.kind,
        "viewType": content.kind,
        "contentItemType": content.kind,
    }


def _enrollment(account: Account, enrolment: Enrolment) -> Json:
    item = {
        "enrollmentId": enrolment.id,
        "courseId": enrolment.course,
        "learnerId": enrolment.learner,
        "accessDate": str(enrolment.opens),
        "dueDate": str(enrolment.due or ""),
        "shouldLockAfterDueDate": enrolment.locks,
        "enrollmentTypeGroup": 0,
    }
    return _as_sent(account, item)


def _result(account: Account, enrolment: Enrolment) -> Json:
    due = enrolment.due
    item = {
        "userId": enrolment.learner,
        "courseId": enrolment.course,
        "courseTitle": account.contents[enrolment.course].title,
        "enrollmentId": enrolment.id,
        "accessDate": moment(enrolment.opens),
        "dueDate": moment(due),
        "completionStatus": enrolment.status,
        "progress": float(enrolment.progress),
        "isOverdue": bool(due and account.is_over(due) and enrolment.status not in _FINISHED),
    }
    return _as_sent(account, item)


def _as_sent(account: Account, item: Json) -> Json:
    """Return an item as it goes into a reply: with every value as text, or else without the empty ones."""
    if account.readings.as_clients_see_it:
        return {key: str(int(value) if isinstance(value, bool) else value) for key, value in item.items()}
    return {key: value for key, value in item.items() if value != ""}
