"""Stand-ins for Slack and iSpring. They follow those services' documents, and share no code with the bot."""
