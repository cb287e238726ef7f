"""One file for each thing that a person does. Nothing here knows how Slack looks."""
