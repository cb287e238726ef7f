"""The doctor's findings, printed as they come, and each only once."""

import structlog
from rich.console import Console
from rich.text import Text

from bot.text.normalise import counted, printable


def silence_log() -> None:
    """Turn the bot's log off. It would only repeat the findings, less plainly."""
    structlog.configure(logger_factory=structlog.ReturnLoggerFactory())


class Report:
    def __init__(self) -> None:
        self._console = Console(soft_wrap=True, highlight=False)
        self._said: set[tuple[str, str]] = set()

    @property
    def failures(self) -> int:
        return self._count("FAIL")

    def ok(self, text: str) -> None:
        self._print("ok  ", "green", text)

    def warn(self, text: str) -> None:
        self._print("warn", "yellow", text)

    def fail(self, text: str) -> None:
        self._print("FAIL", "bold red", text)

    def close(self) -> None:
        advice = "Next: `ispring-bot trial` if you have not run it yet, then `ispring-bot run`."
        if self.failures:
            advice = (
                "Mend what failed, then run `ispring-bot doctor`. "
                "`ispring-bot init` offers to mend tokens, keys and names."
            )
        print(f"\n{counted(self.failures, 'failure')}, {counted(self._count('warn'), 'warning')}. {advice}")

    def _count(self, label: str) -> int:
        return sum(said == label for said, _ in self._said)

    def _print(self, label: str, style: str, text: str) -> None:
        if (label, text) not in self._said:
            self._said.add((label, text))
            self._console.print(Text.assemble((label, style), "  ", printable(text)))
