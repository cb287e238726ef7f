"""The subcommands of `ispring-bot`, except `run` and `demo`. `bot.cli` parses their arguments."""
