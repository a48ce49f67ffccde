"""The benchmark's own honesty: what it counts, and what it calls met."""

import pytest

from tests.support.nginx import Nginx
from tools.benchmarks import report
from tools.benchmarks.load import Question, Side
from tools.benchmarks.measurements import MEASUREMENTS
from tools.benchmarks.rows import ROWS, Row


def test_every_row_has_its_measurements():
    assert {name for row in ROWS for name in row.measurements} == MEASUREMENTS.keys()


def test_the_table_judges_medians_and_counts_less_time_as_faster():
    rows = [
        Row("g", "rate", "a.rate", "b.rate", ("≥", 10)),
        Row("g", "time", "a.us", "b.us", ("≥", 100)),
        Row("g", "limit", "a.p99_ms", target=("<", 50)),
    ]
    samples = {"a.rate": [900, 950, 5000], "b.rate": [100], "a.us": [0.5], "b.us": [80], "a.p99_ms": [50]}

    lines = report.table(rows, samples).splitlines()[2:]

    assert [[cell.strip() for cell in line.split("|")[5:8]] for line in lines] == [
        ["9.5", "≥ 10", "**missed**"],
        ["160", "≥ 100", "met"],
        ["", "< 50 ms", "**missed**"],
    ]


def test_a_side_that_cannot_refuse_is_not_measured():
    with Nginx("location / { return 200 yes; }") as nginx:
        asked, forged = (
            Question("/", "Authorization", "a", text="yes"),
            Question("/", "Authorization", "b", 401),
        )
        with pytest.raises(AssertionError, match="must give 401"):
            Side(nginx.port, [asked], [forged], "yes").verified()
