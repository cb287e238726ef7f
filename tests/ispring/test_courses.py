"""Courses, enrolments, results and schedules, against each reading of iSpring's documents."""

from datetime import date

import pytest

from bot.ispring import BadInput, Course, Enrollment, NoAnswer, NotAllowed, Rejected, Result
from tests.ispring.steps import connect

DUE = date(2099, 3, 4)
ODD = {"filters": "ignored", "as_clients_see_it": True, "null_lists": True, "page_size": 2}
either_reading = pytest.mark.parametrize("reading", [{}, ODD], ids=["as specified", "odd"])


@pytest.fixture
def account(server):
    return server.account


@pytest.fixture
async def client(server):
    async with connect(server) as client:
        yield client


def learner(account, login, department="Sales"):
    return account.add_user({"fields": {"login": login}, "departmentId": account.id_of(department)})


@pytest.fixture
def ana(account):
    return learner(account, "ana")


@either_reading
async def test_courses_and_tracks_are_listed_and_other_content_is_not(account, client, reading):
    vars(account.readings).update(reading)
    id_of = account.id_of
    account.add_track("Empty", [])

    assert await client.courses() == [
        *(
            Course(id_of(name), name, False)
            for name in ("Fire Safety", "Data Privacy", "Sales Basics", "Pricing")
        ),
        Course(
            id_of("Sales Onboarding"), "Sales Onboarding", True, (id_of("Sales Basics"), id_of("Pricing"))
        ),
        Course(id_of("Empty"), "Empty", True),
    ]


@either_reading
async def test_an_enrolment_is_listed_for_its_learner_alone_and_can_be_removed(account, client, ana, reading):
    vars(account.readings).update(reading)
    ben, safety, pricing = learner(account, "ben"), account.id_of("Fire Safety"), account.id_of("Pricing")
    assert await client.enrollments([ana.id]) == await client.results(ana.id) == []

    await client.enroll([ben.id, ana.id], [safety], DUE)
    await client.enroll([ana.id], [pricing])

    first, second = account.enrolments_of(ana.id)
    assert await client.enrollments([ana.id]) == [
        Enrollment(first.id, ana.id, safety, DUE),
        Enrollment(second.id, ana.id, pricing, None),
    ]
    assert not first.locks
    await client.unenroll([first.id])
    assert (account.courses_of(ana), account.courses_of(ben)) == (["Pricing"], ["Fire Safety"])


@either_reading
async def test_results_tell_progress_for_each_enrolment_even_of_someone_who_left(
    account, client, ana, reading
):
    vars(account.readings).update(reading)
    safety = account.id_of("Fire Safety")
    account.enrol(learner(account, "ben"), safety)
    begun = account.enrol(ana, safety, DUE)
    begun.progress, begun.status = 39.6, "in_progress"
    account.enrol(ana, safety)
    account.end_day(DUE)

    for ana.status in (1, 3, 5):
        assert await client.results(ana.id) == [
            Result(ana.id, safety, "Fire Safety", "in_progress", 40, DUE, True),
            Result(ana.id, safety, "Fire Safety", "not_started", 0, None, False),
        ]


async def test_a_result_needs_only_what_the_specification_requires(server, client):
    body = (
        b'{"results": [{"userId": "u", "courseId": "c", "courseTitle": "T", "completionStatus": "passed"}]}'
    )
    server.mishaps.next("results", status=200, body=body)
    assert await client.results("u") == [Result("u", "c", "T", "passed", None, None, False)]


@pytest.mark.parametrize(
    ("tracks", "titles"), [("own", ["Sales Onboarding"]), ("courses", ["Sales Basics", "Pricing"])]
)
async def test_a_track_is_listed_either_way_and_a_repeat_enrols_twice(account, client, ana, tracks, titles):
    account.readings.tracks = tracks
    for _ in range(2):
        await client.enroll([ana.id], [account.id_of("Sales Onboarding")])
    assert [each.course_id for each in await client.enrollments([ana.id])] == [
        *map(account.id_of, titles)
    ] * 2


@pytest.mark.parametrize("filters", ["exact", "ignored"])
async def test_many_learners_take_several_calls_and_none_is_listed_twice(server, account, client, filters):
    account.readings.filters = filters
    made = [account.enrol(learner(account, f"u{each}"), account.id_of("Pricing")) for each in range(250)]
    found = await client.enrollments(each.learner for each in made[1:])
    assert sorted(each.id for each in found) == sorted(each.id for each in made[1:])
    assert (len(server.called("enrollments")), await client.enrollments([])) == (3, [])


async def test_a_lost_answer_is_not_followed_by_a_second_enrolment(server, account, client, ana):
    server.mishaps.next("enroll", acts=True, drops=True)
    with pytest.raises(NoAnswer):
        await client.enroll([ana.id], [account.id_of("Pricing")])
    assert account.courses_of(ana) == ["Pricing"]


async def test_a_refusal_enrols_nobody(account, client, ana):
    ben, pricing = learner(account, "ben", "Support"), account.id_of("Pricing")
    ben.status = 3
    for learners, courses in (
        ([ana.id, ben.id], [pricing]),
        ([ana.id, "gone"], [pricing]),
        ([ana.id], [pricing, "gone"]),
    ):
        with pytest.raises(Rejected):
            await client.enroll(learners, courses)
    ben.status, account.managed_by_caller = 1, {account.id_of("Sales")}
    with pytest.raises(NotAllowed):
        await client.enroll([ana.id, ben.id], [pricing])
    assert account.enrolments == []


@pytest.mark.parametrize("body", [b"{}", b'{"enrollments": [{"enrollmentId": "e"}]}', b'{"error": "Busy"}'])
async def test_an_odd_reply_is_not_taken_for_no_enrolments(server, client, ana, body):
    server.mishaps.next("enrollments", status=200, body=body)
    with pytest.raises(NoAnswer):
        await client.enrollments([ana.id])


async def test_a_scheduled_deactivation_comes_at_the_end_of_its_day(account, client, ana):
    await client.schedule_deactivation(ana.id, date(2099, 3, 1))
    await client.schedule_deactivation(ana.id, DUE)
    account.end_day(date(2099, 3, 3))
    assert (await client.get_user(ana.id)).active
    account.end_day(DUE)
    assert ((await client.get_user(ana.id)).active, ana.schedules) == (False, {})


async def test_cancelling_first_moves_a_schedule_and_can_spare_a_termination(account, client, ana):
    vars(account.readings).update(second_schedule="fault", nothing_to_cancel="fault")
    ana.schedules["termination"] = "2099-12-31"
    for day in (date(2099, 3, 1), DUE):
        await client.cancel_schedules(ana.id, termination_too=False)
        await client.schedule_deactivation(ana.id, day)
    with pytest.raises(BadInput):
        await client.schedule_deactivation(ana.id, date(2099, 5, 6))
    assert ana.schedules == {"termination": "2099-12-31", "deactivation": "2099-03-04"}


@either_reading
async def test_all_users_come_a_page_at_a_time_active_or_not(account, client, reading):
    vars(account.readings).update(reading, page_size=2)
    for login, status in zip("abcde", (1, 3, 5, 1, 1), strict=True):
        learner(account, login).status = status
    pages = [[each.login for each in page] async for page in client.all_users()]
    assert pages == [["a", "b"], ["c", "d"], ["e"]]


async def test_a_page_that_fails_does_not_end_the_users_quietly(server, account, client, ana):
    account.readings.page_size = 1
    learner(account, "ben")
    server.mishaps.next("users")
    server.mishaps.next("users", status=502)
    with pytest.raises(NoAnswer):
        _ = [page async for page in client.all_users()]
