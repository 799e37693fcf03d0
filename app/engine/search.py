"""The leanest set-up of one product: fewest connectors, then fewest fasteners, then the plainest hardware."""

from collections.abc import Sequence
from math import inf
from typing import Any, NamedTuple

from app.catalog.fastener_names import CUSTOM
from app.catalog.inputs import Input
from app.catalog.model import Rule
from app.engine.checks import least_count, utilisation
from app.engine.scope import Scope
from app.engine.setting import Case
from app.refusals import MissingInput, Refusal

_NO_FIELDS: frozenset[str] = frozenset()


class SetUp(NamedTuple):
    given: dict[str, Any]
    fasteners: float  # per connector; inf where only a drawing gives it
    utilisation: float


class Search:
    """Tries every combination of the open choices, but for those that the catalogue's `strongest` lists rule out."""

    def __init__(self, scope: Scope, cases: Sequence[Case], limit: float) -> None:
        self.scope, self.cases, self.limit = scope, cases, limit
        self.count_is_given = "fastener_count" in scope.given
        inputs = scope.product.inputs.values()
        open_choices = [each for each in inputs if each.term.choice and each.values and each.name not in scope.given]
        self.choices = sorted(open_choices, key=lambda each: bool(each.used_when))
        # Each rule is enforced as soon as the last choice that it depends on is made.
        self.rules: list[list[Rule]] = [[] for _ in range(len(self.choices) + 1)]
        for rule in scope.product.rules:
            depth = len(self.choices)
            while depth and self.choices[depth - 1].name not in rule.depends_on:
                depth -= 1
            self.rules[depth].append(rule)
        self.leanest: SetUp | None = None
        self.nearest: SetUp | None = None
        self.refusal: Refusal | None = None
        self._refusal_rank = (False, -1)

    def run(self) -> None:
        self.scope.enter(self.cases[0])
        self._explore(0)
        if self.leanest:
            self._make_plain(self.leanest)

    def _explore(self, depth: int) -> frozenset[str]:
        """Returns the fields that refusals below this depth have blamed."""
        scope = self.scope
        try:
            for rule in self.rules[depth]:
                scope.enforce(rule)
            if depth == len(self.choices):
                self._judge()
                return _NO_FIELDS
            choice = self.choices[depth]
            if choice.used_when and not scope.uses(choice.name):
                scope.assign(choice.name, None)
                return self._explore(depth + 1)
            strongest = self._strongest(choice)
        except Refusal as refusal:
            # The most useful reason is a fact that the caller can add, and next the one met furthest in.
            rank = (isinstance(refusal, MissingInput), depth)
            if rank > self._refusal_rank:
                self.refusal, self._refusal_rank = refusal, rank
            return frozenset(fault.field for fault in refusal.faults)
        blamed = _NO_FIELDS
        for value in (*strongest, *(value for value in choice.values if value not in strongest and value != CUSTOM)):
            scope.assign(choice.name, value)
            below = self._explore(depth + 1)
            blamed |= below
            if (value in strongest and choice.path not in below) or (self.leanest and choice.name == "connector_count"):
                break
        return blamed

    def _strongest(self, choice: Input) -> tuple[Any, ...]:
        return choice.strongest if not choice.strongest_when or choice.strongest_when.evaluate(self.scope) else ()

    def _utilisation(self) -> float:
        largest = 0.0
        for case in self.cases:
            self.scope.enter(case)
            largest = max(largest, utilisation(self.scope))
        return largest

    def _judge(self) -> None:
        scope = self.scope
        if self.count_is_given:
            scope.check_count()
            counts = range(scope["fastener_count"], scope["fastener_count"] + 1)
        else:
            counts = scope.counts()
        if self.leanest:
            counts = range(counts.start, int(min(counts.stop, self.leanest.fasteners)))
            if not counts:
                return
        if counts:
            scope.assign("fastener_count", counts[-1])
        found = self._utilisation()
        if found > self.limit:
            if not self.nearest or found < self.nearest.utilisation:
                self.nearest = SetUp(dict(scope.given), counts[-1] if counts else inf, found)
            return
        if len(counts) > 1:
            most = counts[-1]
            for case in self.cases:
                scope.enter(case)
                # `found` is the largest of all cases, so it passes this one too.
                counts = range(least_count(scope, counts, most, found, self.limit) or most, counts.stop)
            scope.assign("fastener_count", counts.start)
        self.leanest = SetUp(dict(scope.given), counts.start if counts else inf, found)

    def _make_plain(self, leanest: SetUp) -> None:
        """Swap each choice that was made for strength for the first listed value that does as well."""
        scope = self.scope
        for name in (*(choice.name for choice in self.choices), "fastener_count"):
            if name in scope.product.inputs and scope.given.get(name) != leanest.given.get(name):
                scope.assign(name, leanest.given.get(name))
        for choice in self.choices:
            if choice.strongest and (chosen := leanest.given.get(choice.name)) not in (None, choice.values[0]):
                rules = [rule for rule in scope.product.rules if choice.name in rule.depends_on]
                for value in choice.values:
                    scope.assign(choice.name, value)
                    if value == chosen or (value != CUSTOM and self._passes(rules)):
                        break
        self.leanest = leanest._replace(given=scope.given)

    def _passes(self, rules: Sequence[Rule]) -> bool:
        try:
            if not all(rule.require.evaluate(self.scope) for rule in rules):
                return False
            self.scope.check_count()
            return self._utilisation() <= self.limit
        except Refusal:
            return False
