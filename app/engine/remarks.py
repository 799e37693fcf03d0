"""What goes with a result's numbers: warnings, what is not checked, and the defaults that were used."""

from collections.abc import Callable, Collection, Iterable
from typing import Any

from app.catalog.model import Note
from app.engine.results import Remark
from app.engine.scope import Scope
from app.engine.setting import DEFAULT_ANNEX
from app.refusals import MissingInput, Refusal
from app.text import as_text

DENSITY_CAPPED = "The timber is denser than the document's range, and counts as the top of that range."
ACCIDENTAL_FACTOR = "The given gamma_m holds for persistent cases; accidental cases take the accidental value."
FIT_UNKNOWN = "The timber's size was not given. Check it against the sizes that the product is made for."


def remark(note: Note) -> Remark:
    return {"code": note.code, "message": note.message, "source": note.source}


def collect(notes: Iterable[Note], scope: Scope, acting: Collection[str], found: dict[str, Remark]) -> None:
    """Add the notes that bear on the case that the scope has entered."""
    for note in notes:
        if note.code in found or (note.actions and note.actions.isdisjoint(acting)):
            continue
        try:
            applies = note.when is None or note.when.evaluate(scope)
        except Refusal:
            # Not knowing whether a note applies is no reason to keep it from the engineer.
            applies = True
        if applies:
            found[note.code] = remark(note)


class Remarks:
    __slots__ = ("not_checked", "scope", "warnings")

    def __init__(self, scope: Scope) -> None:
        """Enforces the rules that hold for the whole connection."""
        self.scope = scope
        self.warnings: dict[str, Remark] = {}
        self.not_checked: dict[str, Remark] = {}
        for rule in scope.product.rules:
            if rule.fit and "width_mm" not in scope.given:
                self.not_checked["timber_fit"] = {"code": "timber_fit", "message": FIT_UNKNOWN, "source": rule.source}
            elif not rule.require.evaluate(scope):
                scope.enforce(rule)
        scope.check_count()
        if scope["rho_k"] < scope.setting.timber.density_kg_m3:
            document = scope.product.family.document
            self._warn("density_capped", DENSITY_CAPPED, f"{document.document}, {document.density.source}")

    def _warn(self, code: str, message: str, source: str) -> None:
        self.warnings[code] = {"code": code, "message": message, "source": source}

    def note_case(self, acting: Collection[str]) -> None:
        scope = self.scope
        collect(scope.product.warnings, scope, acting, self.warnings)
        collect(scope.product.not_checked, scope, acting, self.not_checked)
        setting = scope.setting
        if scope["gamma_m"] != setting.gamma_m and "gamma_m" in setting.request.get("partial_factors", ()):
            self._warn("accidental_gamma_m", ACCIDENTAL_FACTOR, "EN 1995-1-1, Table 2.3")


def defaults_used(scope: Scope) -> dict[str, str]:
    given, inputs = scope.given, scope.product.inputs
    defaults = {} if "annex" in scope.setting.request else {"annex": DEFAULT_ANNEX}
    for name, path, value in scope.product.standing_defaults:
        if name not in given:
            defaults[path] = value
    for name in sorted(scope.defaulted):
        defaults[inputs[name].path] = as_text(scope[name])
    return defaults


def name_all_missing(first: MissingInput, scope: Scope, attempt: Callable[[Scope], Any]) -> None:
    """Add the other missing inputs to `first`, by trying again with the example's value for each."""
    product, given, latest = scope.product, dict(scope.given), first
    while name := next((n for n, each in product.inputs.items() if each.path == latest.faults[-1].field), None):
        stand_in = product.example.get(name, next(iter(product.inputs[name].values), None))
        if stand_in is None or name in given:
            return
        given[name] = stand_in
        try:
            attempt(Scope(product, scope.setting, given, scope["loaded"]))
        except MissingInput as further:
            first.faults += further.faults
            latest = further
        except Refusal:
            return
        else:
            return
