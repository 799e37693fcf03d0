"""A reply's content as gzip, and in parts."""

import gzip
from collections.abc import Iterator
from functools import partial
from io import BytesIO

from isal import igzip

from app.api.operation import Reply

PART_BYTES = 256 * 1024


def packed(reply: Reply) -> Reply:
    content = igzip.compress(reply.content, compresslevel=1, mtime=0)
    return reply._replace(content=content, unpacked_size=len(reply.content))


def parts(content: bytes, unpack: bool) -> Iterator[bytes]:
    source = gzip.GzipFile(fileobj=BytesIO(content)) if unpack else BytesIO(content)
    return iter(partial(source.read, PART_BYTES), b"")
