"""Asks questions, at a terminal or from a pipe.

A script cannot see that an answer was refused, and its next line is meant for the next question. So from a
pipe, a refused answer is kept if it can be written at all, unless the next line is plainly another try.
"""

import getpass
import sys
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import Generic, TypeVar

import typer

from bot.text.normalise import printable

T = TypeVar("T")


class Verdict(Enum):
    GOOD = "ok"
    BAD = "no"
    # Slack or iSpring did not say.
    UNKNOWN = "??"


@dataclass(frozen=True)
class Outcome(Generic[T]):
    """The result of checking an answer."""

    verdict: Verdict
    text: str
    # What would be written. None if nothing can be.
    value: T | None = None
    # Although it is not known to be bad, another answer may be better.
    is_doubtful: bool = False


@dataclass(frozen=True)
class Question(Generic[T]):
    prompt: str
    check: Callable[[str], Outcome[T]]
    # Says whether a piped line is another try at this question, and not the answer to the next one.
    fits: Callable[[str], bool] = lambda _: False
    is_secret: bool = False


class Dialogue:
    def __init__(self) -> None:
        self.is_terminal = bool(sys.stdin and sys.stdin.isatty())
        # A piped line that was read, but turned out to be meant for the next question.
        self._unused: str | None = None

    def settle(self, question: Question[T], answer: str | None = None) -> T:
        """Ask until an answer is good, cannot be checked, or is kept all the same."""
        if answer is None:
            answer = self.ask(question.prompt, is_secret=question.is_secret)
        while True:
            self.say(outcome := question.check(answer))
            if outcome.value is None:
                answer = self.ask(question.prompt, is_secret=question.is_secret, last=answer)
                continue
            if outcome.verdict is not Verdict.BAD and not outcome.is_doubtful:
                return outcome.value
            answer = self.ask_again(question.prompt, question.fits, is_secret=question.is_secret)
            if answer is None:
                return outcome.value

    def ask(self, prompt: str, *, is_secret: bool = False, last: str = "") -> str:
        """Ask until there is an answer that is not empty.

        At a terminal, Enter gives the `last` answer again, for when the fault was mended elsewhere.
        """
        while (line := self._line(prompt, is_secret=is_secret)) is not None:
            if not self.is_terminal and line:
                return line.strip()
            if self.is_terminal and (answer := line.strip() or last):
                return answer
        raise self._stopped()

    def ask_again(self, prompt: str, fits: Callable[[str], bool], *, is_secret: bool = False) -> str | None:
        """Offer another try. Return the new answer, or None to keep the one that was given."""
        if self.is_terminal:
            line = self._line(f"{prompt} (or Enter to keep yours, and go on)", is_secret=is_secret)
            return (line or "").strip() or None
        if (line := self._piped(prompt, fits)) is None:
            print("(kept as given)")
        return line

    def agrees(self, question: str, *, usually: bool = True) -> bool:
        """Ask for yes or no. At a terminal Enter means `usually`. From a pipe, only "y" or "yes" agrees."""
        if self.is_terminal:
            while (line := self._line(f"{question} {'[Y/n]' if usually else '[y/N]'}")) is not None:
                if not line.strip():
                    return usually
                if _is_yes_or_no(line):
                    return line.strip().lower().startswith("y")
            return False
        if (line := self._piped(f"{question} [y/N]", _is_yes_or_no)) is None:
            print("no")
        return (line or "").lower().startswith("y")

    def offer(self, question: Question[T]) -> T | None:
        """Ask an optional question at a terminal. Return None if Enter or Ctrl-D declines it."""
        while True:
            try:
                answer = input(f"{question.prompt}: ").strip()
            except EOFError:
                print()
                return None
            if not answer:
                return None
            self.say(outcome := question.check(answer))
            if outcome.value is not None:
                return outcome.value

    def say(self, outcome: Outcome[T]) -> None:
        if outcome.text:
            print(f"  {outcome.verdict.value}  {printable(outcome.text)}")

    def _piped(self, prompt: str, fits: Callable[[str], bool]) -> str | None:
        """Return the next piped line if it fits this question. Otherwise leave it for the next question."""
        while (line := self._line(prompt)) == "":
            pass
        if line is not None and fits(line.strip()):
            return line.strip()
        self._unused = line
        return None

    def _line(self, prompt: str, *, is_secret: bool = False) -> str | None:
        """Show the prompt and read a line. Return None at the end of a pipe."""
        if not self.is_terminal:
            print(f"{prompt}: ", end="", flush=True)
            line, self._unused = self._unused, None
            return line or _from_pipe()
        try:
            return getpass.getpass(f"{prompt}: ") if is_secret else input(f"{prompt}: ")
        except (EOFError, KeyboardInterrupt):
            raise self._stopped() from None

    def _stopped(self) -> typer.Abort:
        if self.is_terminal:
            print("\nYour answers so far are saved. Run `ispring-bot init` again to go on.")
        else:
            print("\nThe piped answers ended before this question.")
        return typer.Abort()


def _from_pipe() -> str | None:
    line = sys.stdin.readline() if sys.stdin else ""
    return line.rstrip("\r\n") if line else None


def _is_yes_or_no(line: str) -> bool:
    return line.strip().lower() in ("y", "yes", "n", "no")
