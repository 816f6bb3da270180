"""The text has no punctuation, so Python may use split(), which is far faster than a pattern."""

import sys
from collections import Counter
from pathlib import Path
from time import perf_counter


def report(key: str, start: float, words: list[str]) -> None:
    print(key, perf_counter() - start, len(words), words[-1])


def frequent_words(text: str) -> list[str]:
    return [word for word, count in Counter(text.split()).items() if count >= 100]


def union(a: str, b: str) -> list[str]:
    return list(dict.fromkeys(a.split()) | dict.fromkeys(b.split()))


def filtered(a: str, b: str, in_b: bool) -> list[str]:
    right = set(b.split())
    return [word for word in dict.fromkeys(a.split()) if (word in right) == in_b]


def main() -> None:
    a, b = (Path(name).read_text() for name in sys.argv[1:])
    both = a + b
    report("count", perf_counter(), frequent_words(both))
    report("union", perf_counter(), union(a, b))
    report("common", perf_counter(), filtered(a, b, True))
    report("without", perf_counter(), filtered(a, b, False))


main()
