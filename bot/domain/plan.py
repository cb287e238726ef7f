"""What may come with a change: courses, and the days on which things start and end."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import Any
from zoneinfo import ZoneInfo

# A start, a warning and a check come at this hour.
MORNING = time(6)
DAYS = {"start": "start", "due": "due date", "end": "end", "role_end": "end of the role"}


@dataclass(frozen=True, slots=True)
class Course:
    """Or a learning track, which has parts."""

    id: str
    name: str
    is_track: bool = False
    parts: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Plan:
    """Stored as JSON within a change. An end is the last day, on which it still holds."""

    courses: tuple[Course, ...] = ()
    due: date | None = None
    # In place of `due`: counted from the day of enrolling.
    due_days: int | None = None
    start: date | None = None
    end: date | None = None
    role_end: date | None = None

    @property
    def words(self) -> str:
        """For the audit trail."""
        days = {"due": self.due, "from": self.start, "until": self.end, "role until": self.role_end}
        courses = f"; courses {', '.join(each.name for each in self.courses)}" if self.courses else ""
        return courses + "".join(f"; {word} {day}" for word, day in days.items() if day)

    @property
    def typed_days(self) -> dict[str, Any]:
        """As a draft holds them."""
        return {key: str(getattr(self, key) or "") for key in DAYS}

    def problems(self, today: date) -> dict[str, str]:
        """By field."""
        found = {}
        for key, noun in DAYS.items():
            if not (day := getattr(self, key)):
                continue
            if day < today:
                found[key] = f"The {noun}, {day}, is in the past. Give {today} or a later day."
            elif self.start and day < self.start:
                found[key] = f"The {noun}, {day}, is before the start, {self.start}. Change one of them."
        return found


NO_PLAN = Plan()


@dataclass(frozen=True, slots=True)
class Calendar:
    """The days of one time zone. Summer time makes some longer than others, so none is 86,400 s here."""

    zone: str = "UTC"

    def day(self, moment: float) -> date:
        return datetime.fromtimestamp(moment, ZoneInfo(self.zone)).date()

    def morning_of(self, day: date) -> float:
        return datetime.combine(day, MORNING, ZoneInfo(self.zone)).timestamp()

    def last_morning(self, moment: float) -> date:
        """Today once its morning has come, and until then yesterday."""
        today = self.day(moment)
        return today if moment >= self.morning_of(today) else today - timedelta(days=1)
