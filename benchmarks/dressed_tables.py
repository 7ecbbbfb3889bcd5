"""The share of dressed tables that is read, refused or misread.

python benchmarks/dressed_tables.py [COUNT [FIRST_SEED]]
"""

import random
import sys
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from checker.support.errors import InputError
from tests.inputs.dressing import KINDS


def main(count: int = 1000, first_seed: int = 100_000) -> None:
    for kind, (dress, read) in KINDS.items():
        outcomes = Counter[str]()
        for seed in range(first_seed, first_seed + count):
            file, clean = dress(random.Random(seed))
            try:
                outcomes["read" if read(file) == clean else "misread"] += 1
            except InputError:
                outcomes["refused"] += 1
        print(kind, *(f"{name} {outcomes[name]}" for name in ("read", "refused", "misread")), sep="\t")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
