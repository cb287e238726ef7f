"""What may come with a change: courses, and the days on which things start and end."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import Any
from zoneinfo import ZoneInfo

from bot.domain.wording import Explanation

# The local time at which the bot does what is due on a day: starts, warnings and checks.
MORNING = time(6)
# The dates that a plan can have, by key, each with the noun that messages use for it.
DAYS = {"start": "start", "due": "due date", "end": "end", "role_end": "end of the role"}


@dataclass(frozen=True, slots=True)
class Course:
    """A course in iSpring, or a learning track: a series of courses, whose ids are its `parts`."""

    id: str
    name: str
    is_track: bool = False
    parts: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Plan:
    """The courses and dates that come with a change. It is stored as JSON, so no attribute may be renamed.

    `end` and `role_end` are the last days on which the account and its role can still be used.
    """

    courses: tuple[Course, ...] = ()
    due: date | None = None
    # In place of `due`: the courses are due this many days after the enrolment.
    due_days: int | None = None
    start: date | None = None
    end: date | None = None
    role_end: date | None = None

    @property
    def words(self) -> str:
        """The plan as text to append to a description, such as "; courses Pricing; due 2031-05-01"."""
        days = {"due": self.due, "from": self.start, "until": self.end, "role until": self.role_end}
        courses = f"; courses {', '.join(each.name for each in self.courses)}" if self.courses else ""
        return courses + "".join(f"; {word} {day}" for word, day in days.items() if day)

    @property
    def typed_days(self) -> dict[str, Any]:
        """The dates as a `Draft` holds them: as text by key, with "" for one that is not set."""
        return {key: str(getattr(self, key) or "") for key in DAYS}

    def problems(self, today: date) -> dict[str, str]:
        """Return a message for each day that is in the past or before the start, by the field's key."""
        return {key: explanation.text for key, explanation in self.explain_problems(today).items()}

    def explain_problems(self, today: date) -> dict[str, Explanation]:
        """Return the same as `problems`, with the cause and the advice kept apart."""
        found = {}
        for key, noun in DAYS.items():
            if not (day := getattr(self, key)):
                continue
            if day < today:
                found[key] = Explanation(
                    f"The {noun}, {day}, is in the past", f"Give {today} or a later day."
                )
            elif self.start and day < self.start:
                cause = f"The {noun}, {day}, is before the start, {self.start}"
                found[key] = Explanation(cause, "Change one of them.")
        return found


NO_PLAN = Plan()


@dataclass(frozen=True, slots=True)
class Calendar:
    """Converts between timestamps and the days of one time zone.

    Use it rather than adding 86,400 s, since summer time makes some days longer or shorter than that.
    """

    zone: str = "UTC"

    def day(self, moment: float) -> date:
        return datetime.fromtimestamp(moment, ZoneInfo(self.zone)).date()

    def morning_of(self, day: date) -> float:
        return datetime.combine(day, MORNING, ZoneInfo(self.zone)).timestamp()

    def last_morning(self, moment: float) -> date:
        """Return the latest day whose `MORNING` has come: today from that hour on, else yesterday."""
        today = self.day(moment)
        return today if moment >= self.morning_of(today) else today - timedelta(days=1)
