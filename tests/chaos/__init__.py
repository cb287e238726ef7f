"""A seeded storm of requests, kills, faults, outages, changes of policy and racing clicks."""
