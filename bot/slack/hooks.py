"""How the core and each feature register their listeners, jobs and chores: each gives one `Hooks`."""

from collections.abc import Awaitable, Callable, Mapping, Sequence
from dataclasses import dataclass, field

from bot.slack.api import Json
from bot.slack.listeners.interaction import Interaction, Listener
from bot.store.jobs import Handler, Job


@dataclass(frozen=True)
class Word:
    """A word of the slash command. Its listener is also given the text that follows the word."""

    listener: Callable[[Interaction, str], Awaitable[Json | None]]
    # `help` shows these two: what the word does, and what may follow it.
    does: str
    arguments: str = ""
    # `help` lists this word just above that one, which is in `wiring/core.py`. If empty, it is listed last.
    above: str = ""


@dataclass(frozen=True)
class Chore:
    """Work that is repeated at an interval. It must be safe for all replicas to do at once."""

    every_seconds: float
    run: Callable[[], Awaitable[None]]
    # Whether it is also tried, briefly, before the bot takes its first payload.
    before_start: bool = False


@dataclass(frozen=True)
class Hooks:
    """All that one part of the bot answers in Slack, and all that it runs in the background."""

    # By action id.
    buttons: Mapping[str, Listener] = field(default_factory=dict)
    # By the modal's callback id: what answers its submission, and what fills its searchable menus.
    modals: Mapping[str, Listener] = field(default_factory=dict)
    searches: Mapping[str, Listener] = field(default_factory=dict)
    # By Slack's name for the event.
    events: Mapping[str, Listener] = field(default_factory=dict)
    words: Mapping[str, Word] = field(default_factory=dict)
    jobs: Mapping[Job, Handler] = field(default_factory=dict)
    chores: Sequence[Chore] = ()
    # Awaited when the bot stops.
    close: Callable[[], Awaitable[None]] | None = None
