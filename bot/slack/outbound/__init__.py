"""What the bot says without being asked: cards and their threads, previews, alerts and Home."""
