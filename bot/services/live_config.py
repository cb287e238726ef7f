"""The configuration in force, and how much of a changed bot.toml a running bot can take."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from bot.config.model import Config, ISpring

Values = dict[str, Any]

# The keys that a running bot cannot change: connections, pools and the directory are built from them once.
_NEED_A_RESTART = (
    *(f"ispring.{key}" for key in ISpring.model_fields if key not in ("settle_seconds", "retry_minutes")),
    "directory",
    "limits.slack_posts_per_minute",
    "limits.slack_updates_per_minute",
    "storage.takeover_seconds",
)


@dataclass
class LiveConfig:
    current: Config
    # Problems with bot.toml that the operator is alerted to, by the alert's subject.
    troubles: dict[str, str] = field(default_factory=dict)

    def take(self, new: Config) -> list[str]:
        """Apply a new configuration. Return the changed keys that keep their old value until a restart."""
        before, after, kept = values_of(self.current), values_of(new), []
        for key in _NEED_A_RESTART:
            if after[key] != before[key]:
                after[key] = before[key]
                kept.append(key)
        if after != before:
            self.current = Config.model_validate(_nested(after))
        return kept


def values_of(config: Config) -> Values:
    """Return the settings by dotted key, like `ispring.rest`. All of [directory] counts as one value."""
    values: Values = {}
    for key, value in config.model_dump(mode="json").items():
        is_table = isinstance(value, dict) and key != "directory"
        values |= {f"{key}.{name}": each for name, each in value.items()} if is_table else {key: value}
    return values


def shared_values(config: Config) -> Values:
    """Return the settings on which replicas must agree.

    The others may differ on purpose, or during a rolling restart.
    """
    return {key: value for key, value in values_of(config).items() if key not in _NEED_A_RESTART}


def differences(before: Values, after: Values) -> Iterator[str]:
    """Yield a line for each setting that changed.

    A key that only one side has is skipped: it came or went with an upgrade, and nobody changed it.
    """
    for key in (key for key in after if key in before):
        old, new = before[key], after[key]
        if isinstance(old, list) and isinstance(new, list):
            old, new = list(map(_entry, old)), list(map(_entry, new))
            yield from (f"{key}: removed {each}" for each in old if each not in new)
            yield from (f"{key}: added {each}" for each in new if each not in old)
        elif old != new:
            yield f"{key}: {_shown(old)} → {_shown(new)}"


def _entry(entry: Values) -> str:
    """Return one entry of a list, such as `[[approvers]]`, on one line."""
    return ", ".join(f"{key} = {_shown(value)}" for key, value in entry.items() if value not in (None, ""))


def _shown(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def _nested(values: Values) -> Values:
    """Turn dotted keys back into tables: the reverse of `values_of`."""
    nested: Values = {}
    for key, value in values.items():
        table, _, name = key.rpartition(".")
        if table:
            nested.setdefault(table, {})[name] = value
        else:
            nested[name] = value
    return nested
