"""Check the connectors of an IFC model in one batch, and write each outcome back as a property set.

python check_model.py model.ifc checked.ifc [URL]

A connector is an IfcDiscreteAccessory with the property set TimberConnector_Design. Each property is named by its path
in a request, such as `timber.strength_class`; those under `load_case` make up its one load case.
"""

import json
import sys
from typing import Any
from urllib.request import Request, urlopen

import ifcopenshell
from ifcopenshell.api import pset
from ifcopenshell.util.element import get_pset

DESIGN, RESULT = "TimberConnector_Design", "TimberConnector_Result"


def connection(element: Any) -> dict[str, Any]:
    request: dict[str, Any] = {}
    for path, value in get_pset(element, DESIGN).items():
        group, _, name = path.rpartition(".")
        (request.setdefault(group, {}) if group else request)[name] = value
    # IfcOpenShell adds the property set's own number as `id`.
    request["id"] = element.GlobalId
    request["load_cases"] = [request.pop("load_case", {})]
    return request


def outcome(entry: dict[str, Any]) -> dict[str, Any]:
    if "error" in entry:
        return {"Status": "refused", "Remarks": entry["error"]["detail"]}
    result = entry["result"]
    return {
        "Status": "passes" if result["passes"] else "fails",
        "Utilisation": result["utilisation"],
        "CatalogVersion": result["catalog_version"],
        "Remarks": " ".join(remark["message"] for remark in result["warnings"] + result["not_checked"]),
    }


def main(source: str, target: str, url: str = "http://localhost:8000") -> None:
    model: Any = ifcopenshell.open(source)
    elements = [element for element in model.by_type("IfcDiscreteAccessory") if get_pset(element, DESIGN)]
    body = json.dumps({"items": [connection(element) for element in elements]}).encode()
    with urlopen(Request(url + "/verify/batch", body, {"Content-Type": "application/json"}), timeout=120) as reply:
        batch = json.load(reply)
    for element, entry in zip(elements, batch["results"], strict=True):
        # Replace the whole set, so that a refusal cannot leave an earlier utilisation standing.
        if earlier := get_pset(element, RESULT, should_inherit=False):
            pset.remove_pset(model, element, model.by_id(earlier["id"]))
        pset.edit_pset(model, pset.add_pset(model, element, RESULT), properties=outcome(entry))
    model.write(target)
    print(batch["summary"])


if __name__ == "__main__":
    main(*sys.argv[1:])
