"""The yardstick: a bare FastAPI route that validates a /verify body with Pydantic and returns it."""

from fastapi import FastAPI
from pydantic import BaseModel


class Timber(BaseModel):
    strength_class: str


class LoadCase(BaseModel):
    name: str
    duration: str
    uplift_kn: float


class Connection(BaseModel):
    product: str
    timber: Timber
    service_class: int
    fastener: str
    fastener_count: int
    load_cases: list[LoadCase]


app = FastAPI()


@app.post("/verify")
async def verify(connection: Connection) -> Connection:
    return connection
