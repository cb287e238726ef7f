"""A seeded storm of requests, kills, dropped replies and racing clicks."""
