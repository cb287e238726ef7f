"""The doctor's findings, printed as they come."""

from rich.console import Console
from rich.text import Text

from bot.domain.text import counted, printable


class Report:
    def __init__(self) -> None:
        self._console = Console(soft_wrap=True, highlight=False)
        self.failures = self._warnings = 0

    def ok(self, text: str) -> None:
        self._print("ok  ", "green", text)

    def warn(self, text: str) -> None:
        self._warnings += 1
        self._print("warn", "yellow", text)

    def fail(self, text: str) -> None:
        self.failures += 1
        self._print("FAIL", "bold red", text)

    def close(self) -> None:
        advice = (
            "Mend what failed, then run `ispring-bot doctor`." if self.failures else "Next: ispring-bot run"
        )
        print(f"\n{counted(self.failures, 'failure')}, {counted(self._warnings, 'warning')}. {advice}")

    def _print(self, label: str, style: str, text: str) -> None:
        self._console.print(Text.assemble((label, style), "  ", printable(text)))
