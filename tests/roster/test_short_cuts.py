"""Each short cut gives what the library behind it gives."""

import io
import random

import openpyxl
import phonenumbers
import pytest
from email_validator import validate_email

from bot.domain import contacts
from bot.roster import xlsx
from tests.roster.workbooks import with_part, workbook


def test_a_phone_number_of_any_country_is_read_as_the_library_reads_it():
    chance = random.Random(0)
    for code in phonenumbers.COUNTRY_CODE_TO_REGION_CODE:
        for _ in range(60):
            text = f"+{code} {''.join(chance.choices('0123456789', k=chance.randint(4, 13)))}"
            try:
                read = contacts.phone(text, None)
            except contacts.Unusable:
                continue
            number = phonenumbers.parse(text)
            assert phonenumbers.is_possible_number(number), text
            assert read == phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164)


def test_an_address_is_taken_only_if_the_library_takes_it():
    chance = random.Random(0)
    for _ in range(3000):
        mailbox, name = ("".join(chance.choices("aB1_+-.", k=chance.randint(1, 4))) for _ in range(2))
        text = f"{mailbox}@{name}{chance.choice(['.com', '.De', '.test', '.1', ''])}"
        try:
            read = contacts.email(text)
        except contacts.Unusable:
            continue
        assert read == f"{mailbox}@{validate_email(text, check_deliverability=False).domain}"


@pytest.mark.parametrize(
    "string",
    [
        "<t>Ana</t>",
        '<t xml:space="preserve"> A &amp; B </t>',
        "<r><t>An</t></r><r><rPr><b/></rPr><t>a</t></r>",
        '<t>山田</t><rPh sb="0" eb="2"><t>ヤマダ</t></rPh>',
        "<t/>",
    ],
)
def test_a_string_is_read_as_openpyxl_reads_it(string):
    data = with_part(
        workbook([["Name", "here"]]),
        "xl/worksheets/sheet1.xml",
        lambda xml: xml.replace(b"<t>here</t>", string.encode()),
    )
    expected = openpyxl.load_workbook(io.BytesIO(data)).active["B1"].value
    assert expected != "here"
    assert xlsx.sheets(data)["Sheet"]().rows == {1: ["Name", expected]}
