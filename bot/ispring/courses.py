"""The REST calls for courses and enrolments. iSpring's call to re-enrol is left out: it erases progress."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial

from bot.domain.plan import Course
from bot.ispring import rest
from bot.ispring.batches import batches, together
from bot.ispring.listing import PAGE_SIZE, PagedEndpoint
from bot.ispring.session import Session
from bot.text.normalise import harmless, tidy

# Users who have left (5), are inactive (3) or are active (1). Active is last, because a server that
# expects `userStatuses[]` for a list would keep only the last value.
_EVERY_STATUS = [5, 3, 1]


@dataclass(frozen=True, slots=True)
class Enrollment:
    id: str
    learner_id: str
    course_id: str
    due: date | None


@dataclass(frozen=True, slots=True)
class Result:
    """A learner's progress in one course.

    `status` is iSpring's word, such as `in_progress` or `passed`. `progress` is in per cent.
    """

    learner_id: str
    course_id: str
    title: str
    status: str
    progress: int | None
    due: date | None
    is_overdue: bool


def _title(value: object) -> str:
    """Return a title that is safe to store and show. Any author in iSpring can have typed it."""
    return harmless(tidy("" if value is None else str(value))) or "Untitled"


def _content(item: rest.Json) -> Course | None:
    """Return the item as a course or learning track, or None if it is other content."""
    kind = str(item.get("contentItemType") or item.get("type")).replace(" ", "").lower()
    is_track = kind in ("learningtrack", "learningpath")
    course = Course(rest.text(item["contentItemId"]), _title(item.get("title")), is_track)
    return course if is_track or kind == "course" else None


def _enrollment(item: rest.Json) -> Enrollment:
    return Enrollment(
        id=rest.text(item["enrollmentId"]),
        learner_id=rest.text(item["learnerId"]),
        course_id=rest.text(item["courseId"]),
        due=rest.day(item.get("dueDate")),
    )


def _result(item: rest.Json) -> Result:
    progress = str(item.get("progress")).removesuffix("%")
    return Result(
        learner_id=rest.text(item["userId"]),
        course_id=rest.text(item["courseId"]),
        title=_title(item.get("courseTitle")),
        status=str(item.get("completionStatus") or ""),
        progress=round(float(progress)) if progress.replace(".", "", 1).isdecimal() else None,
        due=rest.day(item.get("dueDate")),
        is_overdue=rest.flag(item.get("isOverdue")),
    )


_CONTENTS = PagedEndpoint("/contents", "contentItem", ("contentItemId",), _content)
_ENROLLMENTS = PagedEndpoint("/enrollments", "enrollment", ("enrollmentId", "courseId"), _enrollment)
_RESULTS = PagedEndpoint("/learners/results", "result", ("userId", "courseId"), _result, "enrollmentId")
_PARTS = PagedEndpoint(
    "/learning_track/courses",
    "learningTrack",
    ("learningTrackId", "courseId"),
    lambda item: (rest.text(item["learningTrackId"]), rest.text(item["courseId"])),
)


class CourseCalls(Session):
    """The part of `Client` that deals with courses and enrolments."""

    async def courses(self) -> list[Course]:
        """Return the courses and learning tracks that the credentials can see."""
        found = [each for each in await self._list(_CONTENTS, pageSize=PAGE_SIZE) if each]
        parts = await self.track_parts([each.id for each in found if each.is_track])
        return [Course(each.id, each.name, each.is_track, parts.get(each.id, ())) for each in found]

    async def track_parts(self, track_ids: Sequence[str]) -> dict[str, tuple[str, ...]]:
        """Return the ids of each learning track's courses, by the track's id."""
        parts = defaultdict(list)
        for batch in batches(track_ids):
            for track, course in await self._list(_PARTS, learningTrackIds=",".join(batch)):
                parts[track].append(course)
        return {track: tuple(dict.fromkeys(parts[track])) for track in track_ids}

    async def enrollments(self, learner_ids: Iterable[str]) -> list[Enrollment]:
        wanted = set(learner_ids)
        lists = await together(
            *(
                partial(self._list, _ENROLLMENTS, pageSize=PAGE_SIZE, **{"learnerIds[]": batch})
                for batch in batches(sorted(wanted))
            )
        )
        # Matched again here, in case iSpring ignored the filter.
        return list(dict.fromkeys(each for found in lists for each in found if each.learner_id in wanted))

    async def results(self, learner_id: str) -> list[Result]:
        """Return the learner's results. There is one for each enrolment, so a course may come twice."""
        found = await self._list(_RESULTS, pageSize=PAGE_SIZE, userIds=learner_id, userStatuses=_EVERY_STATUS)
        return [each for each in found if each.learner_id == learner_id]

    async def enroll(
        self, learner_ids: Sequence[str], course_ids: Sequence[str], due: date | None = None
    ) -> None:
        """Enrol each learner in each course.

        A repeat may enrol them twice, so check `enrollments` first, and again after `NoAnswer`.
        """
        deadline = {"dueDateType": "due_date", "dueDate": str(due)} if due else {"dueDateType": "default"}
        content = {"courseIds": list(course_ids), "learnerIds": list(learner_ids), **deadline}
        await self._write("enroll", "POST", "/enrollment", content)

    async def unenroll(self, enrollment_ids: Sequence[str]) -> None:
        """Remove these enrolments. iSpring's documentation does not say what becomes of their results."""
        await self._write("unenroll", "POST", "/enrollment/delete", {"enrollmentIds": list(enrollment_ids)})
