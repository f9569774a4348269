"""Counts the hits of a treesearch query. Given our table of matches, fails unless they agree.

Usage: python treesearch_hits.py QUERY TREEBANK [TABLE]
"""

import csv
import sys
from pathlib import Path

import treesearch  # type: ignore[import-not-found]


def compare(query: str, treebank: str, table: Path) -> None:
    with table.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    nodes = [name.removesuffix(".id") for name in rows[0] if name.endswith(".id")]
    ours = [
        (row["sent_id"], [int(row[f"{node}.id"]) for node in nodes]) for row in rows
    ]
    theirs = [
        (tree.metadata["sent_id"], [tree.word(hit[node]).token_id for node in nodes])
        for tree, hit in treesearch.search(treebank, query)
    ]
    if sorted(ours) != sorted(theirs):
        sys.exit(f"our {len(ours)} hits differ from the {len(theirs)} of {query}")


if __name__ == "__main__":
    if len(sys.argv) > 3:
        compare(sys.argv[1], sys.argv[2], Path(sys.argv[3]))
    else:
        print(sum(1 for _ in treesearch.search(sys.argv[2], sys.argv[1])))
