"""One target under libFuzzer. Arguments: its name, a scratch folder, and libFuzzer's options."""

import random
import sys
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["idm_domain", "idm_application", "idm_adapters"]):
    from idm_bootstrap import Idm
    from tools.fuzz.mutations import mutate_cell, mutate_json
    from tools.fuzz.targets import FUZZING, TARGETS


def mutate(data, longest, seed):
    chance, changed = random.Random(seed), None
    if chance.random() < 0.7:
        changed = mutate_json(data, chance, atheris.Mutate)
    if changed is None and chance.random() < 0.2:
        changed = mutate_cell(data, chance)
    return atheris.Mutate(data, longest) if changed is None else changed[:longest]


def main(name, scratch, *options):
    folder = Path(scratch)
    settings = FUZZING | {"IDM_MAIL_DIR": str(folder / "mail")}
    with Idm.open(f"sqlite:///{folder}/idm.db", policy="erp", settings=settings) as idm:
        run, seeds = TARGETS[name](idm, folder)
        (corpus := folder / "corpus").mkdir()
        for number, seed in enumerate(seeds):
            (corpus / str(number)).write_bytes(seed)
        atheris.Setup([sys.argv[0], str(corpus), *options], run, custom_mutator=mutate)
        atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
