"""Enrolling one throw-away user in what was announced, and taking the enrolments away again."""

from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from functools import partial

from bot.commands.trial.plan import Plan
from bot.commands.trial.record import Changes, Record
from bot.commands.trial.users import ThrowAways
from bot.domain.account import Account
from bot.ispring import AccountProblem, Client, Course, Enrollment, ISpringError, NotAllowed, Rejected


async def list_courses(users: ThrowAways, record: Record) -> list[Course] | None:
    """Return the courses, or None if they cannot be listed. They are optional, so the trial goes on."""
    if not record.can_read_users:
        return None
    try:
        return await users.patiently(users.reader.courses)
    except AccountProblem:
        raise
    except ISpringError as error:
        record.warn("listing courses", error)
        return None


class Enroller:
    """Enrols one user in a course and a learning track, and records how iSpring behaves."""

    def __init__(
        self, plan: Plan, users: ThrowAways, client: Client, record: Record, account: Account
    ) -> None:
        self._plan, self._users, self._client, self._record = plan, users, client, record
        self._account, self._found = account, Changes()
        self._due = datetime.now(UTC).date() + timedelta(days=30)

    async def run(self) -> Changes:
        course, track = self._plan.course, self._plan.track
        if not course:
            why = "no course is listed" if self._plan.lists_courses else "the courses could not be listed"
            self._found.untried.append(f"enrolling, because {why}")
        elif not self._account.active:
            self._found.untried.append("enrolling, because the user got no seat")
        else:
            self._record.passed("listing courses")
            try:
                if await self._course(course):
                    await self._track(track)
            except AccountProblem:
                raise
            except ISpringError as error:
                self._refused("listing enrolments", error)
        return self._found

    async def _course(self, course: Course) -> bool:
        """Enrol the user, read the results, enrol again and unenrol. Return whether enrolling worked."""
        if not (made := await self._enrol("enrolling", course)):
            return False
        if any(each.due != self._due for each in made):
            self._fail("a due date", f": sent as {self._due}, but listed as {made[0].due or 'none'}")
        else:
            self._record.passed("enrolling with a due date: listed as sent")
        await self._results(course)
        await self._repeat(course, len(made))
        await self._unenrol(course)
        return True

    async def _results(self, course: Course) -> None:
        read = partial(self._client.results, self._account.id)
        try:
            found = await self._users.until(
                read, lambda now: any(each.course_id == course.id for each in now)
            )
        except AccountProblem:
            raise
        except ISpringError as error:
            self._refused("reading results", error)
            return
        is_there = any(each.course_id == course.id for each in found)
        self._learn(f"The results {'include' if is_there else 'leave out'} a course that was not started.")

    async def _repeat(self, course: Course, before: int) -> None:
        error = await self._send(course)
        if len(await self._listed(course, lambda now: len(now) > before)) > before:
            self._learn("Enrolling again makes a second enrolment.")
        elif not error:
            self._learn("Enrolling again makes no second enrolment.")
        elif isinstance(error, Rejected):
            self._learn("Enrolling again is refused.")
        else:
            self._untried("enrolling again", "iSpring did not answer", error)

    async def _track(self, track: Course | None) -> None:
        if not track:
            self._found.untried.append("a learning track, because none with courses is listed")
        elif made := await self._enrol("a learning track", track):
            ids = {each.course_id for each in made}
            places = ["its own id"] if track.id in ids else []
            if ids - {track.id}:
                places.append("its courses")
            self._learn(f"An enrolment in a learning track is listed under {' and '.join(places)}.")
            await self._unenrol(track)

    async def _enrol(self, what: str, content: Course) -> list[Enrollment]:
        """Enrol the user, and return the enrolments that this made. If there are none, record why."""
        if await self._listed(content, lambda _: True):
            self._untried(what, "one of iSpring's own rules had enrolled the user already")
            return []
        error = await self._send(content)
        if made := await self._listed(content, bool):
            return made
        if isinstance(error, Rejected):
            self._refused(what, error)
        elif error:
            self._untried(what, "iSpring did not answer", error)
        else:
            self._fail(what, ": accepted, but no enrolment is listed")
        return []

    async def _send(self, content: Course) -> ISpringError | None:
        """Send the enrolment, and return its error if it fails. It is sent once: a retry may enrol twice."""
        try:
            await self._client.enroll([self._account.id], [content.id], self._due)
        except AccountProblem:
            raise
        except ISpringError as error:
            return error
        return None

    async def _unenrol(self, content: Course) -> None:
        async def remove_what_is_listed() -> None:
            if listed := await self._read(content):
                await self._client.unenroll([each.id for each in listed])

        what = "unenrolling from a learning track" if content.is_track else "unenrolling"
        try:
            await self._users.patiently(remove_what_is_listed)
        except AccountProblem:
            raise
        except ISpringError as error:
            self._refused(what, error)
            return
        if await self._listed(content, lambda now: not now):
            self._fail(what, ": accepted, but the enrolment is still listed")
        else:
            self._record.passed(f"{what}: no longer listed")

    async def _listed(self, content: Course, shows: Callable[[list[Enrollment]], bool]) -> list[Enrollment]:
        """Return the user's enrolments in this content, once `shows` accepts them or the wait is over."""
        return await self._users.until(partial(self._read, content), shows)

    async def _read(self, content: Course) -> list[Enrollment]:
        found = await self._client.enrollments([self._account.id])
        return [each for each in found if each.course_id in (content.id, *content.parts)]

    def _refused(self, what: str, error: ISpringError) -> None:
        """Record a failed call. A lack of rights counts as "not tried": the bot need not be able to enrol."""
        if isinstance(error, NotAllowed):
            self._untried(what, "iSpring refused it", error)
        else:
            self._fail(what, "", error)

    def _untried(self, what: str, why: str, error: ISpringError | None = None) -> None:
        self._record.warn(f"{what}: {why}", error)
        self._found.untried.append(f"{what}, because {why}")

    def _fail(self, what: str, how: str, error: ISpringError | None = None) -> None:
        self._record.failed(what + how, error)
        self._found.failures.append(what)

    def _learn(self, behaviour: str) -> None:
        self._record.passed(behaviour)
        self._found.behaviours.append(behaviour)
