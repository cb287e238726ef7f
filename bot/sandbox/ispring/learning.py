"""The account's content, and who is enrolled in it."""

import uuid
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import UTC, date, datetime
from typing import Protocol


def today() -> date:
    return datetime.now(UTC).date()


class Learner(Protocol):
    id: str


@dataclass
class Content:
    id: str
    title: str
    # The specification's contentItemType.
    kind: str
    # A learning track's courses.
    parts: list[str]


@dataclass(eq=False)
class Enrolment:
    """One learner's enrolment in one course. `learner` and `course` are ids; `progress` is in per cent."""

    learner: str
    course: str
    due: date | None = None
    progress: float = 0
    status: str = "not_started"
    locks: bool = False
    opens: date = field(default_factory=today)
    id: str = field(default_factory=lambda: str(uuid.uuid4()))


class Learning:
    """The part of an `Account` that holds its content and enrolments."""

    def __init__(self) -> None:
        self.contents: dict[str, Content] = {}
        self.enrolments: list[Enrolment] = []
        self._by_learner: dict[str, list[Enrolment]] = defaultdict(list)
        self._indexed = 0

    def add_content(self, title: str, kind: str, parts: Collection[str] = ()) -> str:
        # The count goes into the id because two items may have the same title.
        id_ = str(uuid.uuid5(uuid.NAMESPACE_OID, f"content {len(self.contents)} {title}"))
        self.contents[id_] = Content(id_, title, kind, list(parts))
        return id_

    def add_course(self, title: str) -> str:
        return self.add_content(title, "Course")

    def add_track(self, title: str, course_ids: Collection[str]) -> str:
        return self.add_content(title, "LearningTrack", course_ids)

    def enrol(self, user: Learner, content_id: str, due: date | None = None) -> Enrolment:
        """Add exactly one enrolment in this content. Unlike the API, this never splits a learning track."""
        enrolment = Enrolment(user.id, content_id, due)
        self._index()[user.id].append(enrolment)
        self.enrolments.append(enrolment)
        self._indexed += 1
        return enrolment

    def unenrol(self, ids: Collection[str]) -> None:
        self.enrolments[:] = [each for each in self.enrolments if each.id not in ids]

    def enrolments_of(self, learner_id: str) -> list[Enrolment]:
        return list(self._index().get(learner_id, ()))

    def courses_of(self, user: Learner) -> list[str]:
        return [self.contents[each.course].title for each in self.enrolments_of(user.id)]

    def _index(self) -> dict[str, list[Enrolment]]:
        """Return the enrolments by learner, indexing them again if the length of `enrolments` has changed."""
        if self._indexed != len(self.enrolments):
            self._by_learner.clear()
            for each in self.enrolments:
                self._by_learner[each.learner].append(each)
            self._indexed = len(self.enrolments)
        return self._by_learner
