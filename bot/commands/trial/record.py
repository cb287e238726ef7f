"""What happens in a trial. It is printed in full as it happens, and kept without names for the report."""

import re
from contextlib import suppress
from dataclasses import dataclass, field

from bot.commands.trial.plan import Plan
from bot.ispring import Dialect, ISpringError

# An error may quote anything, so the report keeps only words that can be nobody's name or secret.
_PLAIN_WORDS = """
    a access account accounts action added address adduser administrator already an and answer api are
    argument as at authorization bad be body broke by call can cannot certificate client connect connection
    could credentials custom date delete denied department departmentid departments did does duplicate
    duplicated element email empty end envelope error exceeded exist exists expected expired failed fault
    field fields firewall for forbidden format found from function given group groupids groups has have
    header http https id in incorrect internal invalid is ispring it key know lacks least limit list login
    manageabledepartmentids method mismatch missing must name namespace never no not null number object of
    one only operation or out pages parameter parameters password permission phone present procedure
    property proxy refused registered reply request required role roleid roles same secret sent server
    serves shape should slow soap soapaction status string subscription such supported that the this timed
    to token too type unauthorized unexpected unique unknown unsupported user userid userrole users valid
    value version was we web with within wrong xml
"""
_PLAIN = frozenset(_PLAIN_WORDS.split())


class Stop(Exception):
    """Why the trial cannot go on. The text goes into the report, so it holds none of the account's names."""

    def __init__(self, why: str, error: ISpringError | None = None) -> None:
        super().__init__(why)
        self.error = error


@dataclass(frozen=True)
class Findings:
    """The result of the search: a dialect in which at least a learner can be made, and what still fails."""

    dialect: Dialect
    # What works in no spelling, by `Probe.what`.
    failures: tuple[str, ...]
    # Whether the plan's parts each work alone, and fail in one user.
    parts_clash: bool = False


@dataclass
class Changes:
    """What came of changing or enrolling a user."""

    failures: list[str] = field(default_factory=list)
    # What could not be tried, each with the reason.
    untried: list[str] = field(default_factory=list)
    # How this account behaves where the documents are silent, a sentence each.
    behaviours: list[str] = field(default_factory=list)


@dataclass
class Record:
    """Everything that the trial has done and found so far."""

    plan: Plan | None = None
    findings: Findings | None = None
    # Set only once every change has been gone through.
    changes: Changes | None = None
    enrolling: Changes | None = None
    can_read_directory: bool = False
    can_read_users: bool = False
    made: int = 0
    deleted: int = 0
    stops: set[str] = field(default_factory=set)
    lines: list[str] = field(default_factory=list)

    @property
    def is_success(self) -> bool:
        return self.findings is not None and not (self.findings.failures or self.failed_changes or self.stops)

    @property
    def failed_changes(self) -> list[str]:
        return [what for each in (self.changes, self.enrolling) if each for what in each.failures]

    @property
    def rest_answers(self) -> bool:
        return self.can_read_directory or self.can_read_users

    def passed(self, text: str) -> None:
        self._add("ok  ", text)

    def warn(self, text: str, error: ISpringError | None = None) -> None:
        self._add("warn", text, error)

    def failed(self, text: str, error: ISpringError | None = None) -> None:
        """Record a try that failed. The trial goes on, and another spelling may still work."""
        self._add("no  ", text, error)

    def stopped(self, stop: Stop) -> None:
        if str(stop) not in self.stops:
            self.stops.add(str(stop))
            self._add("FAIL", str(stop), stop.error)

    def _add(self, label: str, text: str, error: ISpringError | None = None) -> None:
        line = f"{label}  {text}"
        say(line + ("\n      " + re.sub(r"\S+@\S+", "[e-mail]", str(error)) if error else ""))
        self.lines.append(line + (f"\n      {_nameless(error)}" if error else ""))


def say(text: str) -> None:
    """Print a line, even if nobody reads it any more."""
    # Ctrl-C also ends whatever reads a pipe, and the users must still be deleted.
    with suppress(OSError):
        print(text, flush=True)


def _nameless(error: ISpringError) -> str:
    """Describe the error for the report, with "…" for every word that could be a name or a secret."""
    words = (word.strip(".,:;()'\"“”") for word in str(error).split())
    text = re.sub("…( …)+", "…", " ".join(word if word.lower() in _PLAIN else "…" for word in words))
    status = f", HTTP {error.status}" if error.status else ""
    return f"{type(error).__name__} from {error.call or 'iSpring'}{status}: {text}"
