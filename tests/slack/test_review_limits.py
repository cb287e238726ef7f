"""The approvers' lists with the longest values and with markup in them."""

import json

import pytest

from tests.operations.test_review import deny
from tests.world import PUBLISHER, shows

MARKUP = "<!channel> <@U0KATE> <https://x.example|a> *b*"


@pytest.mark.parametrize("groups", [1, 50])
async def test_review_and_the_lists_stay_within_slack_s_limits_and_inert(world, groups):
    names = [f"{number:02} {'ж' * 252}" for number in range(groups)]
    for name in names:
        world.account.add_group(name)
    await world.start()
    question = await world.question(await world.ask("a0", **PUBLISHER, first_name=MARKUP))
    await deny(world.admin, question, f"{MARKUP}\n" + "ж\n" * 470)
    rows = "".join(
        f"a{number}@example.com,Sales,Coach,Sales,{MARKUP},{'ж' * 255},{';'.join(names)}\n"
        for number in range(11)
    )
    header = "Email,Department,Role,Manages,First name,Last name,Groups\n"
    question = await world.question(await world.send(await world.upload(header + rows, name="<!here>.csv")))
    pending, status = await world.admin.command("pending"), await world.lead.command("status")
    await world.admin.open_home()
    home = await shows(lambda: world.admin.home, "Recent decisions")
    await world.admin.click(question, "Review")
    review = await shows(world.admin.modal, "Denied before")
    assert {"Approve", "Next →"} <= set(review.buttons)
    for surface in (question, pending, status, home, review):
        marked_up = json.dumps(surface.content["blocks"])
        assert not any(each in marked_up for each in ("<!channel", "<!here", "<@U0KATE", "<https://x."))
