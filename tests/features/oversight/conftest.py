from tests.lifecycle import bot_in_berlin

__all__ = ["bot_in_berlin"]
