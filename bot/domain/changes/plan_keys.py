"""Which power it takes to ask for each part of a plan. The parts go by their keys in forms and sheets."""

from collections.abc import Callable

from bot.domain.policy import Power

# A start and the end of a role take no power of their own.
KEYS_NEEDING = {Power.ENROL: ("courses", "due"), Power.DEACTIVATE: ("end",)}
_KEYS = ("courses", "due", "start", "end", "role_end")


def allowed_plan_keys(has_power: Callable[[Power], bool]) -> list[str]:
    """Return the keys of a plan, less those that take a power which is lacking."""
    barred = {key for power, keys in KEYS_NEEDING.items() if not has_power(power) for key in keys}
    return [key for key in _KEYS if key not in barred]
