"""The change that enrols an account in the courses that it is not enrolled in yet."""

from dataclasses import dataclass
from typing import Literal

from bot.domain.changes.base import AccountChange, Cause
from bot.domain.plan import Course
from bot.domain.policy import Power
from bot.domain.snapshot import Facts, Snapshot
from bot.text.normalise import listed, shorten


@dataclass(frozen=True, kw_only=True)
class Enrolment(AccountChange):
    """A request to enrol an account. The courses and the due date are in `plan`."""

    kind: Literal["enrol"] = "enrol"

    powers = (Power.ENROL,)
    stake = "this enrolment"
    touches_rights = False
    needs_an_active_account = True

    @property
    def asked(self) -> Facts:
        return {f"course:{course.id}": course.name for course in self.plan.courses}

    @property
    def words(self) -> str:
        return f"enrol {self.access.words}{self.plan.words}"

    @property
    def claim(self) -> str:
        """A key that only another enrolment can clash with, since this changes nothing else."""
        return f"{self.before.id} courses"

    def missing(self, now: Snapshot) -> list[Course]:
        """Return the planned courses and tracks that the account is not enrolled in.

        iSpring may list a track's enrolment under the track, or under each of its courses.
        """
        return [
            course
            for course in self.plan.courses
            if course.id not in now.enrolled and not (course.parts and now.enrolled.issuperset(course.parts))
        ]

    def to_send(self, now: Snapshot) -> tuple[str, ...]:
        """Return the ids of the courses and tracks to enrol the account in.

        If it has part of a track, only the other courses are sent: the whole track might enrol it twice.
        """
        ids, held = list[str](), set(now.enrolled)
        for course in self.missing(now):
            lacking = [part for part in course.parts if part not in held]
            ids += [course.id] if len(lacking) == len(course.parts) else lacking
            held.update(course.parts)
        return tuple(ids)

    def applied(self, now: Snapshot) -> list[str]:
        missing = self.missing(now)
        return [f"course:{course.id}" for course in self.plan.courses if course not in missing]

    def was_ignored(self, now: Snapshot) -> bool:
        return bool(self.missing(now))

    def how_far(self, baseline: Facts, now: Snapshot) -> tuple[str, ...]:
        if missing := self.missing(now):
            return (f"Missing: {shorten(listed(each.name for each in missing), 300)}.",)
        return super().how_far(baseline, now)

    def baseline(self, now: Snapshot) -> Facts:
        """Return what the account has before the first call: whole courses, and tracks it has begun."""
        sent = self.to_send(now)
        begun = {f"begun:{each.id}": each.name for each in self.missing(now) if each.id not in sent}
        return {key: self.asked[key] for key in self.applied(now)} | begun

    def drift(self, now: Snapshot, *, was_sent: bool) -> str:
        """Return an objection only if a person asked for this, and the account has changed department."""
        has_moved = now.department_id != self.before.department_id and self.cause is Cause.ASKED
        return super().drift(now, was_sent=was_sent) if has_moved else ""

    def side_effects(self, baseline: Facts, now: Snapshot) -> tuple[str, ...]:
        """Return notes on the courses that the account already had, in whole or in part."""
        texts = {
            "course:": "Was enrolled in {} already. That stays as it is, with its due date.",
            "begun:": "Had part of {} already, and so gets only its other courses, not the track itself.",
        }
        found = {kind: [name for key, name in baseline.items() if key.startswith(kind)] for kind in texts}
        return tuple(
            texts[kind].format(shorten(listed(names), 300)) for kind, names in found.items() if names
        )
