"""The engine's formulas, set as an engineer would write them."""

import re
from collections.abc import Mapping

from markupsafe import Markup, escape

from app.catalog.model import Product

# Inputs and factors, with the letter and subscript that stand for them.
SYMBOLS: Mapping[str, tuple[str, str]] = {
    "fastener_count": ("n", "f"),
    "connector_count": ("n", "c"),
    "anchor_count": ("n", "a"),
    "screw_count": ("n", "sc"),
    "width_mm": ("b", ""),
    "depth_mm": ("h", ""),
    "load_height_mm": ("e", ""),
    "anchor_lever_arm_mm": ("f", ""),
    "anchor_resistance_kn": ("R", "a,d"),
    "fastener_d": ("d", ""),
    "fastener_length": ("L", ""),
    "gamma_m": ("γ", "M"),
    "gamma_m0": ("γ", "M0"),
    "gamma_m2": ("γ", "M2"),
    "gamma_c": ("γ", "c"),
    "rho_k": ("ρ", "k"),
    "delta_F1": ("ΔF", "1"),
    "F1_star": ("F", "1*"),
    "across": ("F", "4/5"),
    "horizontal": ("H", "Ed"),
    "u_horizontal": ("η", "H"),
    "sqrt": ("√", ""),
}
# What the named functions of a formula stand for, since the reader has no software to ask.
FUNCTION_MEANINGS: Mapping[str, str] = {
    "embedment_strength": "0.082 · rho_k · d^(-0.3) [rho_k ≤ 500] | 0.082 · (1 - 0.01 · d) · rho_k [rho_k > 500]",
    "nail_yield_moment": "0.3 · 600 · d^2.6",
    "thick_plate_shear": (
        "min(f_h · t · d, f_h · t · d · (sqrt(2 + 4 · M_y / (f_h · d · t^2)) - 1) + R_i, "
        "2.3 · sqrt(M_y · f_h · d) + R_i) | R_i = min(F_ax / 4, rope_limit · F_i)"
    ),
    "shear_across_gap": (
        "f_h · d · min(t, sqrt(4 · g^2 + 4 · g · t + 2 · t^2 + 4 · M_y / (f_h · d)) - 2 · g - t, "
        "sqrt(g^2 + 4 · M_y / (f_h · d)) - g) | g = interlayer"
    ),
    "row_exponent": "7 d → 0.7 | 10 d → 0.85 | 14 d → 1",
}
_NAME = re.compile(r"(\b[A-Za-z]\w*)")
_SUBSCRIPTED = re.compile(r"([A-Za-z]\d?)_(\w+)")
_POWER = re.compile(r"\^(\([^()]*\)|[\d.,]*\d|[A-Za-z]<sub>\w+</sub>)")
_SUFFIXES = {"": "Ed", "E_": "Ed,tot", "R_": "Rd"}


class Notation:
    def __init__(self, product: Product, connector_count: int) -> None:
        self.symbols = dict(SYMBOLS)
        for name, action in product.actions.items():
            # A pair's two directions share one symbol, which would make a formula that has both unreadable.
            shared = [each.pair_symbol for each in product.actions.values()].count(action.pair_symbol) > 1
            symbol = action.pair_symbol if connector_count > 1 and not shared else action.symbol
            letter, index = symbol[0], symbol[1:].lstrip("_").replace(" downward", "↓")
            self.symbols |= {prefix + name: (letter, f"{index},{suffix}") for prefix, suffix in _SUFFIXES.items()}
            self.symbols[f"u_{name}"] = ("η", letter + index)

    def symbol(self, name: str) -> Markup:
        found = _SUBSCRIPTED.fullmatch(name)
        letter, index = self.symbols.get(name) or ((found[1], found[2].replace("_", ",")) if found else (name, ""))
        return Markup("{}<sub>{}</sub>").format(letter, index) if index else escape(letter)

    def formula(self, text: str) -> Markup:
        parts = _NAME.split(text)
        html = Markup().join(self.symbol(part) if position % 2 else part for position, part in enumerate(parts))
        return Markup(_POWER.sub(r"<sup>\1</sup>", str(html)))
