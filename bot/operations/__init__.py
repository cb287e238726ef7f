"""One file for each business action. Nothing here knows how Slack looks."""
