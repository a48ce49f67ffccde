"""The security page is complete, and what it cites exists."""

import re
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parents[3]
PAGE = (ROOT / "docs/evidence/security.md").read_text("utf-8")
ROWS = re.findall(r"^\| (\d+\.\d+\.\d+) \| (\d) \| [^|]+ \| ([^|]+) \| (.*) \|$", PAGE, re.M)

# ASVS 5.0.0: each section, and the level of each of its requirements in order.
SECTIONS = """
    6.1:122 6.2:111111112222 6.3:11223333 6.4:112233 6.5:22222333 6.6:2223 6.7:33 6.8:2222
    7.1:222 7.2:1111 7.3:22 7.4:11222 7.5:223 7.6:22
    8.1:1233 8.2:1123 8.3:133 8.4:23
    9.1:111 9.2:1222
    10.1:22 10.2:223 10.3:22223 10.5:22222
    16.1:2 16.2:22222 16.3:2222 16.4:222 16.5:2223
"""


def text_of(folder):
    return "\n".join(path.read_text("utf-8") for path in (ROOT / folder).rglob("*.py"))


def test_every_requirement_of_levels_1_and_2_has_its_row():
    assert [(number, level) for number, level, _, _ in ROWS] == [
        (f"{section}.{place}", level)
        for section, levels in (entry.split(":") for entry in SECTIONS.split())
        for place, level in enumerate(levels, 1)
        if level != "3"
    ]


def test_every_cited_test_and_setting_exists():
    tests, settings = (set(re.findall(name, PAGE)) for name in (r"`(test_\w+)`", r"\bIDM_\w+"))
    assert len(tests) > 50 and settings
    assert tests - set(re.findall(r"^def (test_\w+)", text_of("tests"), re.M)) == set()
    assert settings - set(re.findall(r'"(IDM_\w+)"', text_of("src"))) == set()


def test_what_is_called_met_cites_a_test_or_a_description():
    met = {number: evidence for number, _, verdict, evidence in ROWS if verdict == "Met"}
    assert met and [number for number, text in met.items() if not re.search(r"`test_|\]\(", text)] == []


def test_the_summary_counts_the_verdicts():
    summary = {name: int(count) for name, count in re.findall(r"^\| ([^|]+) \|[^|]*\| (\d+) \|$", PAGE, re.M)}
    assert summary == Counter(verdict for _, _, verdict, _ in ROWS)
