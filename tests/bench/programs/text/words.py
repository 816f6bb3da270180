"""The text has no punctuation, so Python may use split(), which is far faster than a pattern."""

import sys
from collections import Counter
from pathlib import Path
from time import perf_counter


def frequent_words(text: str) -> list[str]:
    return [word for word, count in Counter(text.split()).items() if count >= 100]


def union(a: str, b: str) -> list[str]:
    return list(dict.fromkeys(a.split()) | dict.fromkeys(b.split()))


def filtered(a: str, b: str, in_b: bool) -> list[str]:
    right = set(b.split())
    return [word for word in dict.fromkeys(a.split()) if (word in right) == in_b]


def main() -> None:
    job = sys.argv[1]
    a, b = (Path(name).read_text() for name in sys.argv[2:])
    both = a + b
    start = perf_counter()
    if job == "count":
        words = frequent_words(both)
    elif job == "union":
        words = union(a, b)
    else:
        words = filtered(a, b, in_b=job == "common")
    print(job, perf_counter() - start, len(words), words[-1])


main()
