"""Headings that no list could hold in full, known by how they are built."""

import pytest

from tests.roster.reading import read, row_with


@pytest.mark.parametrize(
    ("heading", "whole"),
    [
        *(
            (each, "Ana Ng")
            for each in ("First name Last name", "Prénom Nom", "Имя Фамилия", "Nome e cognome")
        ),
        *(
            (each, "Ng Ana")
            for each in ("Last name First name", "Nom et prénom", "Name Vorname", "Фамилия Имя")
        ),
    ],
)
def test_the_order_of_a_heading_s_halves_is_that_of_the_name(heading, whole):
    values = row_with({heading: whole})["values"]
    assert (values["first_name"], values["last_name"]) == ("Ana", "Ng")


@pytest.mark.parametrize(
    "heading",
    [
        *("Phone (emergency contact, +44…)", "Phone (like manager)", "Phone (department)", "Phone (family)"),
        *("Email (administrator)", "Status (manager)", "End date (probation)", "First name (nurse)"),
        *("Former company", "Status date", "Active since", "Удаленно"),
    ],
)
def test_what_is_not_about_the_person_is_ignored(heading):
    assert read(f'Login,"{heading}"\nana,x')["columns"][1]["field"] == "ignore"


def test_an_unknown_remark_does_not_hide_what_is_granted():
    row = row_with({"Groups (see second tab)": "Safety", "Job title (on the badge)": "Welder"})
    assert (row["values"]["groups"], row["values"]["job_title"]) == (["Safety"], "Welder")


@pytest.mark.parametrize("heading", ["Temporary password", "Mot de passe provisoire", "Password (manager)"])
def test_any_password_column_is_known_as_one(heading):
    assert read(f"Login,{heading}\nana,s3cret")["columns"][1]["field"] == "password"


def test_a_second_phone_does_not_displace_the_first():
    assert (
        row_with({"Phone 2": "+447700900123", "Phone": "+442079460958"})["values"]["phone"] == "+442079460958"
    )
