"""The fuzz targets without Atheris: their starting inputs, and some seeded changes to them."""

import random

import pytest

from tools.fuzz.mutations import mutate_cell, mutate_json
from tools.fuzz.targets import FUZZING, TARGETS


@pytest.mark.parametrize("name", TARGETS)
def test_a_parser_answers_damaged_input_with_a_refusal(name, open_idm, tmp_path):
    run, seeds = TARGETS[name](open_idm(**FUZZING), tmp_path)
    chance = random.Random(name)
    for seed in seeds:
        run(seed)
        run(seed[: len(seed) // 2])
        for _ in range(3):
            run(mutate_json(seed, chance, lambda data, _: data[1:]) or mutate_cell(seed, chance))
