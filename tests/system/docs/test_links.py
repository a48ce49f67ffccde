"""The manual's links lead somewhere, and its index leads to every page."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[3]
INDEX = ROOT / "docs/README.md"
MANUAL = sorted(ROOT.glob("docs/**/*.md"))


def prose_of(page):
    return re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.S | re.M)


def links_of(page):
    for file, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose_of(page)):
        yield (page.parent / file).resolve() if file else page, anchor


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", prose_of(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_local_link_leads_to_a_file_and_a_heading():
    broken = [
        f"{page.relative_to(ROOT)}: {target}#{anchor}"
        for page in [*ROOT.glob("*.md"), *MANUAL, *ROOT.glob("examples/*/README.md")]
        for target, anchor in links_of(page)
        if not target.exists() or (anchor and anchor not in anchors_of(target))
    ]
    assert broken == []


def test_the_index_lists_every_page():
    listed = {target for target, _ in links_of(INDEX)}
    assert [page for page in MANUAL if page != INDEX and page.resolve() not in listed] == []


def test_the_readme_states_the_three_promises_and_the_limits():
    sections = dict(re.findall(r"^## (.*?)\n(.*?)(?=^## )", prose_of(ROOT / "README.md"), re.S | re.M))
    assert re.findall(r"^(\d)\. ", sections["What it promises"], re.M) == ["1", "2", "3"]
    assert sections["Limits"].strip().startswith("- ")
