"""Everything that knows Slack: its API, the listeners, the views and the delivery of messages."""
