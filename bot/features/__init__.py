"""What the bot does beyond its main job. Each feature is one folder, and imports no other."""
