"""The messages on the pipes. The Java class ``Message`` describes them."""

import struct
from collections.abc import Iterator, Sequence
from typing import IO

TEXT, WORDS, CONLLU, ANNOTATION, PIECE, INVALID, UNSUPPORTED = b"TWCAPIU"

Part = tuple[int, bytes]
"""A kind from the line above, and UTF-8."""

_MARK = b"\xffPL\x01"
_HEADER = struct.Struct(">4sqi")
_PART = struct.Struct(">Bi")


class StrayOutputError(Exception):
    """The stream holds this text, where a message should start."""


def encode(number: int, parts: Sequence[Part]) -> bytes:
    pieces = [_HEADER.pack(_MARK, number, len(parts))]
    pieces += [_PART.pack(kind, len(content)) for kind, content in parts]
    pieces += [content for _, content in parts]
    return b"".join(pieces)


def decode(stream: IO[bytes]) -> Iterator[tuple[int, list[Part]]]:
    """Yields the messages of an unbuffered stream, until it ends."""
    # Python's own buffer has a lock, which a forked child would find taken for ever.
    buffer = bytearray()

    def take(size: int) -> bytes:
        while len(buffer) < size:
            if not (chunk := stream.read(1 << 16)):
                raise EOFError
            buffer.extend(chunk)
        taken = bytes(memoryview(buffer)[:size])
        del buffer[:size]
        return taken

    try:
        while True:
            header = take(_HEADER.size)
            mark, number, count = _HEADER.unpack(header)
            if mark != _MARK:
                raise StrayOutputError((header + buffer[:200]).decode(errors="replace"))
            sizes = struct.iter_unpack(_PART.format, take(count * _PART.size))
            yield number, [(kind, take(size)) for kind, size in sizes]
    except EOFError:
        return
