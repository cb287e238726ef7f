"""Errors whose text is written for the person who will read it."""


class Refused(Exception):
    """An action that a Slack user may not take, or not now."""


class NeedsConfirmation(Exception):
    """A form that may hold a mistake. The user is warned once, and overrules that by submitting it again.

    `warnings` holds each text under a key for what it is about. The form keeps the keys that it has shown.
    """

    def __init__(self, warnings: dict[str, str]) -> None:
        super().__init__(" ".join(warnings.values()))
        self.warnings = warnings


class Invalid(Exception):
    """A form that breaks rules. `problems` holds a message for each field at fault, by the field's key."""

    def __init__(self, problems: dict[str, str]) -> None:
        super().__init__(", ".join(problems))
        self.problems = problems


class SetupError(Exception):
    """Something that the operator must mend. The text names the setting and the fix."""


class Unknown(Exception):
    """Something could not be found out just now, as when Slack is down. Treat it as neither yes nor no."""
