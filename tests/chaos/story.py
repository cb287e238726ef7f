"""All that is known of one request. A storm's timing cannot be repeated, so a breach must explain itself."""

from textwrap import indent

from tests.chaos.people import login_on


def story(storm, login):
    world, wish = storm.world, storm.wishes[login]
    cards = [card for card in world.cards() if login_on(card) == login]
    calls = [call for call in world.ispring.calls if call.login == login]
    ids = {card.button("Details")[1]["value"].partition(":")[0] for card in cards}
    lines = [
        f"clicks {wish.clicks}, {wish.retries} retries, approved at {wish.approved_at}",
        f"processes began at {[round(each.began, 2) for each in storm.reigns]}",
        *(f"{call.at:.2f} {call.name}, acted: {call.acted}" for call in calls),
        *(each.text for card in cards for each in (card, *world.workspace.thread(card))),
    ]
    for id_ in ids:
        for table in ("people", "audit"):
            lines += map(str, world.sql(f"SELECT * FROM {table} WHERE request_id = '{id_}'"))  # noqa: S608 (our id)
        lines += [line.strip()[:300] for process in world.processes for line in process.log if id_ in line][
            -30:
        ]
    return f"  {login}:\n" + indent("\n".join(lines), "    ")
