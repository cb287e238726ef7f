"""Names and addresses reach iSpring as they were typed, and are found however they are typed."""

import random
import unicodedata

import pytest

from bot.sandbox.company import ADMIN, CHANNEL
from tests.roster.reading import as_csv, row_with
from tests.world import PUBLISHER, shows, told, with_all_fields

PUNYCODE, UNICODE = "jo@xn--bcher-kva.example.com", "jo@bücher.example.com"
ZWNJ, ZWJ = "\u200c", "\u200d"
# The first and last code point of a script's letters, and what else is spelling in it.
SCRIPTS = [
    *((0xC0, 0x17F, "-'"), (0x3B1, 0x3C9, ""), (0x430, 0x45F, "-"), (0x561, 0x586, ""), (0x5D0, 0x5EA, "־")),
    *(
        (0x620, 0x6D3, ZWNJ + ZWJ),
        (0x900, 0x963, ZWNJ + ZWJ),
        (0xD05, 0xD4D, ZWNJ + ZWJ),
        (0xD85, 0xDDF, ZWJ),
    ),
    *(
        (0xE01, 0xE3A, ""),
        (0x1200, 0x1357, ""),
        (0x1780, 0x17D2, ZWNJ),
        (0x1820, 0x1877, ZWJ),
        (0x1EA0, 0x1EF9, ""),
    ),
    *((0x3041, 0x30FA, "・"), (0x4E00, 0x9FA5, ""), (0xAC00, 0xD7A3, ""), (0x20000, 0x2A6D6, "")),
]


def random_name(chance):
    first, last, extras = chance.choice(SCRIPTS)
    letters = [
        char
        for char in map(chr, range(first, min(last, first + 500) + 1))
        if unicodedata.category(char)[0] in "LM"
    ]
    letters += list("aeinrst") * 40 * (first == 0xC0)
    words = (
        [chance.choice(letters) for _ in range(chance.randint(2, 7))] for _ in range(chance.randint(1, 3))
    )
    # No language writes a word with accented Latin letters alone.
    words = [[*word, "n"] if first == 0xC0 else word for word in words]
    for word in words if extras else ():
        extra = chance.choice(extras)
        word.insert(chance.randint(0, len(word)) if extra in ZWNJ + ZWJ else 1, extra)
    return " ".join(map("".join, words))


async def test_a_name_in_any_script_reaches_ispring_unchanged(bot):
    chance = random.Random(12)
    names = [*(random_name(chance) for _ in range(250)), "山田\u3000太郎", "ᠮᠣ\u180eᠠ\u202fᠤᠨ", "សុខ\u200bសាន"]
    typed = [f" {unicodedata.normalize(chance.choice(['NFC', 'NFD']), name)}\xa0" for name in names]
    rows = ([f"p{number}@example.com", "Sales", name] for number, name in enumerate(typed))
    await bot.report(await bot.send(await bot.upload(as_csv(["Email", "Department", "Last name"], *rows))))
    for number, name in enumerate(typed[-8:]):
        await shows(await bot.ask(f"f{number}", last_name=name), "✅ Created")
    logins = [*(f"p{number}" for number in range(len(names))), *(f"f{number}" for number in range(8))]
    users = (bot.account.user(f"{login}@example.com") for login in logins)
    arrived = [user and user.fields["last_name"] for user in users]
    assert arrived == [unicodedata.normalize("NFC", name) for name in (*names, *names[-8:])]


def test_a_joiner_that_came_with_a_paste_is_dropped():
    row = row_with({"Email": f"{ZWJ}ana{ZWNJ}@example.com", "Last name": f"José{ZWJ}"})
    assert (row["values"]["email"], row["values"]["last_name"]) == ("ana@example.com", "José")


@pytest.mark.parametrize(("first", "second"), [(PUNYCODE, UNICODE), (UNICODE, PUNYCODE)])
async def test_an_address_is_sent_as_typed_and_both_its_forms_are_one_person(bot, first, second):
    card = await bot.ask(email=first, **PUBLISHER)
    assert "already" in (await (await bot.fill(email=second)).submit())["email"]
    await bot.admin.click(await bot.question(card), "Approve")
    await shows(card, "✅ Created")
    assert "already has an account" in (await (await bot.fill(email=second)).submit())["email"]
    await bot.lead.command(f"find {second}")
    await told(bot.lead, first)
    assert bot.sent == [first]


async def test_an_approver_s_name_keeps_its_joiner(bot):
    name = f"علی{ZWNJ}رضا"
    bot.workspace.users[ADMIN]["profile"]["real_name"] = name
    card = await bot.ask(**PUBLISHER)
    await bot.admin.click(await bot.question(card), "Approve")
    await shows(card, "✅ Created")
    assert name in (await bot.kate.command()).text
    assert name in [row["actor_name"] for row in bot.audit()]
    assert name in (await bot.cli("audit"))[1]


async def test_search_forgives_case_accents_and_width_and_identity_does_not(world):
    wanted = {
        "izmir": "İzmir",
        "İZMİR": "İzmir",
        "lodz": "Łódź",
        "ｚｕｒｉｃｈ": "Zürich",
        "tokyo": "ＴＯＫＹＯ",
        "Málaga": "Malaga",
    }
    for name in set(wanted.values()):
        world.account.add_department(name, world.account.id_of("Sales"))
    world.add_account("josé")
    await world.start()
    lead = await world.fill(login="jose")
    for typed, name in wanted.items():
        assert [each["text"]["text"] for each in await lead.options("department", typed)] == [
            f"Acme / Sales / {name}"
        ]
    await shows(await world.send(lead), "✅ Created")
    assert "Did you mean" in (await world.upload("Email,Department\na@example.com,Zurich")).modal.text


@pytest.mark.parametrize("start", ["Compliance " * 9, "🎓" * 60])
async def test_long_names_that_differ_at_the_end_look_different(world, start):
    for year in (2031, 2032):
        world.account.add_group(f"{start}{year}")
    await world.start()
    lead = await with_all_fields(await world.fill())
    labels = [each["text"]["text"] for each in await lead.options("groups", "203")]
    assert [(label[:3], label[-4:]) for label in labels] == [(start[:3], "2031"), (start[:3], "2032")]


@pytest.mark.parametrize(
    "extension", ["x12", " ext. 12", ";ext=12", " #12", ",12", " (доб. 12)", "~12", " *12", " - 12#"]
)
def test_a_phone_never_loses_its_extension_silently(extension):
    assert "extensions cannot be stored" in row_with({"Phone": f"+49 30 123456{extension}"})["errors"][0]


async def test_an_address_with_a_name_fills_the_empty_names(bot):
    await shows(await bot.ask(email="Flo Ray <flo@corp.local>"), "✅ Created")
    await shows(await bot.ask(email="Ray, Bo <bo@example.com>", last_name="Ray"), "✅ Created")
    await shows(await bot.ask(email="Cy Wu <cy@example.com>", first_name="C", last_name="W"), "✅ Created")
    await bot.lead.command("add Di Sales &lt;<mailto:di@example.com|di@example.com>&gt; Americas")
    await shows(await bot.send(bot.lead), "Americas")
    await bot.pass_time(1, lambda: len(bot.account.users) == 4)
    assert sorted(
        (each.fields["first_name"], each.fields["last_name"]) for each in bot.account.users.values()
    ) == [
        ("Bo", "Ray"),
        ("C", "W"),
        ("Di", "Sales"),
        ("Flo", "Ray"),
    ]


async def test_a_near_miss_of_the_company_s_domain_is_asked_about_once(bot):
    lead = await bot.fill(email="ana@exmaple.com")
    assert await lead.submit() == {}
    assert ("Did you mean example.com?" in lead.modal.text, bot.cards(CHANNEL)) == (True, [])
    await shows(await bot.send(lead), "✅ Created")
    await shows(await bot.ask(email="ben@exmaple.com"), "✅ Created")
    await shows(await bot.ask(email="cy@partner.de"), "✅ Created")
    await shows(await bot.ask(email="di@partner.dk"), "✅ Created")
    rows = "".join(f"{each},Sales\n" for each in ("a@example.con", "b@partnr.de", "c@elsewhere.org"))
    text = (await bot.upload(f"Email,Department\n{rows}")).modal.text
    assert ("3 ready" in text, text.count("may be a slip"), "partnr.de in row 3" in text) == (True, 2, True)
