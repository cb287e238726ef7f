"""`check --offline` on a large workbook, against a process that only reads the rows."""

import itertools
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.roster.workbooks import with_shared_strings, workbook

ROWS, TURNS = 10_000, 5
READ = """import sys, python_calamine
print(f"{len(python_calamine.load_workbook(sys.argv[1]).get_sheet_by_index(0).to_python()) - 1:,} read")"""
FIRST = ["Anna", "Ben", "Chloé", "David", "Elif", "Farid", "Grace", "Hana", "Iván", "Jürgen", "Kate"]
LAST = ["Ander", "Berg", "Carl", "Dahl", "Erik", "Fred", "Gustaf", "Holm", "Isak", "Jön"]
ENDINGS = ["son", "sen", "man", "ström", "qvist", "er", "ing", "ton", "ley", "feld"]
DEPARTMENTS = ["Sales", "Support", "Finance", "Marketing", "Engineering", "Legal", "Logistics"]
TITLES = ["Account manager", "Analyst", "Engineer", "Team lead", "Trainee", "Consultant"]
GROUPS = ["Onboarding", "Onboarding; Safety", "Managers", ""]


def staff():
    """Return the rows of a staff list. As in a real one, addresses and phones differ and the rest repeats."""
    surnames = [start + end for start in LAST for end in ENDINGS]
    surnames += [f"{one}-{other}" for one in surnames for other in surnames[::11]]
    columns = map(itertools.cycle, (FIRST, surnames, DEPARTMENTS, TITLES, GROUPS))
    rows = [
        [f"person.{number}@example.com", first, last, department, title, f"+49 151 2345{number:04}", groups]
        for number, first, last, department, title, groups in zip(range(ROWS), *columns, strict=False)
    ]
    return [["Email", "First name", "Last name", "Department", "Job title", "Phone", "Groups"], *rows]


def _seconds(folder, expected, *arguments):
    env = {"PATH": os.environ["PATH"], "PYTHONPATH": str(Path(__file__).parents[2])}
    started = time.perf_counter()
    done = subprocess.run([sys.executable, *arguments], cwd=folder, env=env, capture_output=True, text=True)
    assert f"{ROWS:,} {expected}" in done.stdout, done.stdout[:500] + done.stderr
    return time.perf_counter() - started


async def offline_check(bench):
    with TemporaryDirectory() as folder:
        Path(folder, "staff.xlsx").write_bytes(with_shared_strings(workbook(staff())))
        turns = [
            (
                _seconds(folder, "ready", "-m", "bot", "check", "--offline", "staff.xlsx"),
                _seconds(folder, "read", "-c", READ, "staff.xlsx"),
            )
            for _ in range(TURNS)
        ]
    ours, baseline = map(statistics.median, zip(*turns, strict=True))
    bench.ratio(f"Offline check of {ROWS:,} rows of XLSX", ours, baseline, "python-calamine", at_most=55)
