"""A reply's content as gzip, and in parts."""

import gzip
import struct
from collections.abc import Iterator, Sequence
from functools import partial
from io import BytesIO

from isal import igzip, isal_zlib

from app.api.operation import Reply

PART_BYTES = 256 * 1024
# RFC 1952: deflate, with no name and no time. RFC 1951: an empty last block.
_GZIP_HEADER, _LAST_BLOCK = b"\x1f\x8b\x08\0\0\0\0\0\0\xff", b"\x03\0"
# Whole deflate blocks, with the CRC-32 and the size of what they hold.
Piece = tuple[bytes, int, int]


def deflated(content: bytes) -> Piece:
    packer = isal_zlib.compressobj(1, wbits=-isal_zlib.MAX_WBITS)
    return packer.compress(content) + packer.flush(isal_zlib.Z_FULL_FLUSH), isal_zlib.crc32(content), len(content)


def joined(pieces: Sequence[Piece]) -> Reply:
    """One gzip member, since some clients read only the first of several. A small reply is left plain."""
    checksum = size = 0
    for _, own_checksum, own_size in pieces:
        checksum, size = isal_zlib.crc32_combine(checksum, own_checksum, own_size), size + own_size
    trailer = struct.pack("<II", checksum, size % 2**32)
    content = b"".join((_GZIP_HEADER, *(blocks for blocks, _, _ in pieces), _LAST_BLOCK, trailer))
    return Reply(content, unpacked_size=size) if size > PART_BYTES else Reply(gzip.decompress(content))


def packed(reply: Reply) -> Reply:
    content = igzip.compress(reply.content, compresslevel=1, mtime=0)
    return reply._replace(content=content, unpacked_size=len(reply.content))


def parts(content: bytes, unpack: bool) -> Iterator[bytes]:
    source = gzip.GzipFile(fileobj=BytesIO(content)) if unpack else BytesIO(content)
    return iter(partial(source.read, PART_BYTES), b"")
