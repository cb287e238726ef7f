"""All that is outside the bot in one history."""

from dataclasses import replace
from random import Random

from tests.model.ispring import Clock
from tests.model.office import any_office, with_faults, with_powers

OFFICES, SPOILINGS = 200, 2


class Offices(dict):
    """Reading a policy costs more than a history does, so histories share them."""

    def __missing__(self, key):
        number, spoiling, left = key
        office = with_powers(Random(f"{number} may"), any_office(Random(number)))
        if spoiling:
            office = with_faults(Random(f"{number} {spoiling}"), office)
        self[key] = replace(office, left=frozenset(left))
        return self[key]


class World:
    def __init__(self, random, offices, note, ispring):
        self._offices, self.note = offices, note
        self.clock = Clock()
        self.ispring = ispring(random, self.clock, note)
        self.slack_is_up = True
        self.policy_number, self.spoiling, self.left = random.randrange(OFFICES), 0, ()
        self.requesters, self.lost_passwords = {}, set()
        # By item, what was meant for an account that exists.
        self.asked = {}
        self.learning = None

    @property
    def office(self):
        return self._offices[self.policy_number, self.spoiling, self.left]

    def let_pass(self, seconds):
        self.clock.elapsed += max(0, seconds)
        self.ispring.catch_up()
        if self.learning:
            self.learning.catch_up()
