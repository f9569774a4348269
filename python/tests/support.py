"""What the tests share."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

import planaria

ROOT = Path(__file__).parents[2]
TRAIN = ROOT / "samples/train.conllu"
DEV = ROOT / "samples/dev.conllu"

EASY = "The dog chased a cat."
EASY_HEADS = [2, 3, 0, 5, 3, 3]

AWKWARD = [
    "",
    " ",
    " \t\r\n\n",
    "One.\r\nTwo.\r\n\r\n  Three\rfour",
    "\ufeffIt doesn't, can\u2019t and cannot.  ",
    "Hi \U0001f44d\U0001f3fd \U0001d518\U0001d52b ok. Cafe\u0301 \u6771\u4eac is far.",
    "a\x00b \x01 c\u2028d\x85e\x1cf\xa0g\u200bh",
    "# text = x|TokenRange=1:2 _ # sent_id = 7 SpaceAfter=No| <b>&amp;</b>",
    "O gato do vizinho foi \xe0 praia pelo rio, e disse-me que gosta dele.",
    "He won't",
]


def command(*arguments: str | Path, given: str = "") -> str:
    """Runs the installed command line."""
    words = [sys.executable, "-m", "planaria", *arguments]
    return subprocess.run(
        words, input=given.encode(), stdout=subprocess.PIPE, check=True
    ).stdout.decode()


def heads(document: planaria.Document) -> list[int | None]:
    return [word.head for word in document.words]


def java_pid(nlp: planaria.Pipeline) -> int:
    return nlp._worker._process._java.pid


def is_running(pid: int) -> bool:
    """An orphan that has ended may stay a zombie, where nothing reaps it."""
    try:
        os.kill(pid, 0)
        return not os.path.isdir("/proc") or ") Z " not in Path(f"/proc/{pid}/stat").read_text()
    except (ProcessLookupError, FileNotFoundError):
        return False


def eventually(condition: Callable[[], bool]) -> bool:
    deadline = time.monotonic() + 30
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.02)
    return condition()
