"""The two things that an operator writes: bot.toml, and the environment."""
