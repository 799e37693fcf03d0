"""Which inputs an action can ask for, found by following its formulas as far as the product alone settles them."""

import ast
from collections.abc import Iterator
from typing import Any

from app.catalog.formulas import GIVEN, Formula, formula
from app.catalog.model import Action, Product, Value
from app.catalog.vocabulary import LOADS


class _Unsettled(Exception):
    pass


class _Known(dict[str, Any]):
    """The names whose values follow from the product and the action, with no optional input given."""

    given: frozenset[str] = frozenset()

    def __init__(self, product: Product, action: Action) -> None:
        single = {name: each.values[0] for name, each in product.inputs.items() if len(each.values) == 1}
        super().__init__({**product.constants, **single, **dict.fromkeys(LOADS, 0.0), action.name: 1.0})
        self.definitions = product.family.definitions

    def __missing__(self, name: str) -> Any:
        if isinstance(definition := self.definitions.get(name), Value):
            return definition.formula.evaluate(self)
        raise _Unsettled

    def settle(self, node: ast.expr) -> bool | None:
        try:
            return bool(formula(ast.unparse(node)).evaluate(self))
        except _Unsettled:
            return None


class _Walk:
    def __init__(self, product: Product, action: Action) -> None:
        self.product, self.known = product, _Known(product, action)
        self.seen: set[str] = set()

    def formula(self, compiled: Formula | None, when: Formula | None = None) -> None:
        if when:
            self.formula(when)
        if compiled and not (when and self.known.settle(when.tree()) is False):
            self.node(compiled.tree())

    def node(self, node: ast.AST) -> None:
        if isinstance(node, ast.Name):
            self.name(node.id)
        else:
            for child in self.reachable(node):
                self.node(child)

    def reachable(self, node: ast.AST) -> Iterator[ast.AST]:
        if isinstance(node, ast.Call):
            yield from node.args if ast.unparse(node.func) != GIVEN else ()
        elif isinstance(node, ast.IfExp):
            branches = {True: [node.body], False: [node.orelse], None: [node.body, node.orelse]}
            yield from (node.test, *branches[self.known.settle(node.test)])
        elif isinstance(node, ast.BoolOp):
            for operand in node.values:
                yield operand
                if self.known.settle(operand) is isinstance(node.op, ast.Or):
                    return
        else:
            yield from ast.iter_child_nodes(node)

    def name(self, name: str) -> None:
        if name in self.seen:
            return
        self.seen.add(name)
        family = self.product.family
        definition = family.definitions.get(name)
        if isinstance(definition, Value):
            self.formula(definition.formula)
        elif definition:
            for table, _, _ in definition.places:
                for key in table.keys:
                    self.formula(formula(key.by), table.when)
        elif wanted := self.product.inputs.get(name):
            for compiled in (wanted.default_formula, wanted.least, wanted.most):
                self.formula(compiled)
        elif name.startswith("R_") and (action := self.product.actions.get(name[2:])):
            for rule in action.rules:
                self.formula(rule.require)
            for mode in action.modes:
                self.formula(mode.design, mode.when)
        else:
            for behind in family.depends_on.get(name, ()):
                self.name(behind)


def inputs_needed(product: Product, action: Action) -> set[str]:
    """The inputs that /verify reads, in some set-up, for this action alone."""
    walk = _Walk(product, action)
    for other in product.actions:
        walk.name(f"u_{other}")
    for rule in product.rules:
        if not rule.fit:
            walk.formula(rule.require)
    if product.anchor:
        walk.formula(product.anchor.tension, product.anchor.when)
        walk.formula(product.anchor.shear, product.anchor.when)
    return walk.seen & product.inputs.keys()
