"""Sending a reply: an ETag on GET, gzip if it is large, and at the client's pace if it is very large."""

import asyncio
import hashlib
import re
from collections.abc import Iterable
from contextlib import suppress

from starlette.types import Scope, Send

from app.api import pace
from app.api.headers import header
from app.api.operation import Reply
from app.api.packing import PART_BYTES, packed, parts

_LARGE_BYTES = 2048
_TAKES_GZIP = re.compile(rb"\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))", re.IGNORECASE)


async def _send_in_parts(send: Send, content: Iterable[bytes], longest_pause: float) -> None:
    """A client that stops reading is left with part of the reply, so that its memory comes free."""
    with suppress(TimeoutError):
        async with asyncio.timeout(longest_pause) as timeout:
            for part in content:
                await send({"type": "http.response.body", "body": part, "more_body": True})
                pace.extend(timeout, len(part), longest_pause)
                # Sending to a quick client never waits, and would keep the loop to itself.
                await asyncio.sleep(0)
            await send({"type": "http.response.body", "body": b""})


async def send_reply(scope: Scope, send: Send, reply: Reply, longest_pause: float) -> None:
    headers = [(name.encode(), value.encode()) for name, value in reply.headers.items()] if reply.headers else []
    size, media_type = reply.unpacked_size or len(reply.content), reply.media_type
    if size >= _LARGE_BYTES:
        headers.append((b"vary", b"Accept-Encoding"))
    if scope["method"] != "POST" and reply.status == 200:
        tag, held = b'"%s"' % hashlib.sha256(reply.content).hexdigest()[:32].encode(), header(scope, b"if-none-match")
        # Weak, because it stands for the plain and the compressed form alike.
        headers += [(b"etag", b"W/" + tag), (b"cache-control", b"no-cache")]
        if tag in held or held == b"*":
            await send({"type": "http.response.start", "status": 304, "headers": headers})
            await send({"type": "http.response.body", "body": b""})
            return
    as_gzip = size >= _LARGE_BYTES and _TAKES_GZIP.search(header(scope, b"accept-encoding"))
    if as_gzip:
        if not reply.unpacked_size:
            reply = await asyncio.to_thread(packed, reply) if size > 100_000 else packed(reply)
        size = len(reply.content)
        headers.append((b"content-encoding", b"gzip"))
    if media_type.startswith("text/") and "charset=" not in media_type:
        media_type += "; charset=utf-8"
    headers += [(b"content-length", b"%d" % size), (b"content-type", media_type.encode())]
    await send({"type": "http.response.start", "status": reply.status, "headers": headers})
    if size <= PART_BYTES:
        await send({"type": "http.response.body", "body": reply.content})
    else:
        await _send_in_parts(
            send, parts(reply.content, unpack=bool(reply.unpacked_size and not as_gzip)), longest_pause
        )
