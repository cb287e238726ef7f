"""The messages that the bot posts: a request's card and thread, and alerts."""
