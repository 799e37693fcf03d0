"""Check one connection with Python 3's standard library alone, as in cadwork, pyRevit or Grasshopper.

python verify_connection.py [URL]
"""

import json
import sys
from typing import Any
from urllib.error import HTTPError
from urllib.request import Request, urlopen


def verify(url: str, connection: Any) -> Any:
    request = Request(url + "/verify", json.dumps(connection).encode(), {"Content-Type": "application/json"})
    try:
        with urlopen(request, timeout=30) as reply:
            return json.load(reply)
    except HTTPError as error:
        # A refusal is neither a pass nor a fail. Its detail names the field and the cure.
        raise ValueError(json.load(error)["detail"]) from None


if __name__ == "__main__":
    result = verify(
        sys.argv[1] if len(sys.argv) > 1 else "http://localhost:8000",
        {
            "product": "gh-110410",
            "timber": {"strength_class": "C24"},
            "service_class": 1,
            "fastener": "nail-4.0x40",
            "fastener_count": 12,
            "load_cases": [{"name": "wind", "duration": "short", "uplift_kn": 14.7}],
        },
    )
    print("passes" if result["passes"] else "FAILS", result["utilisation"])
    for remark in result["warnings"] + result["not_checked"]:
        print("-", remark["message"])
