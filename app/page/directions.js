// A timber member on its support, with an arrow for each load that the product carries.
import { element, words } from "./dom.js";

const BODY = [
  ["support", "M20 170 L70 135 H240 L190 170 Z M20 170 H190 V184 H20 Z M190 170 L240 135 V149 L190 184 Z"],
  ["timber", "M100 62 L122 47 H166 L144 62 Z M100 62 H144 V160 H100 Z M144 62 L166 47 V145 L144 160 Z"],
  ["steel", "M98 112 V160 H66"],
];
// By action: the arrow, and where its symbol goes.
const ARROWS = {
  uplift: ["M124 48 V12", 104, 20],
  compression: ["M144 10 V46", 150, 20],
  shear_toward: ["M88 78 H46", 22, 82],
  shear_away: ["M46 98 H88", 22, 102],
  shear_along: ["M176 122 L210 98", 214, 98],
  h1: ["M46 98 H88", 22, 102],
  h2: ["M176 122 L210 98", 214, 98],
  m1: ["M56 72 A22 22 0 0 1 90 52", 40, 52],
  m2: ["M176 78 A22 22 0 0 1 204 52", 210, 54],
};

function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function directions(loads) {
  const head = shape("marker", { id: "head", viewBox: "0 0 6 6", refX: 4, refY: 3, markerWidth: 5, markerHeight: 5, orient: "auto" },
    shape("path", { d: "M0 0 L6 3 L0 6 Z", fill: "#b3261e" }));
  const arrows = loads.flatMap(({ action, symbol }) => {
    const [d, x, y] = ARROWS[action];
    return [shape("path", { d, class: "arrow" }), shape("text", { x, y }, symbol)];
  });
  const body = BODY.map(([kind, d]) => shape("path", { d, class: kind }));
  return [
    shape("svg", { viewBox: "0 0 260 190", role: "img", "aria-label": "Load directions" }, head, ...body, ...arrows),
    element("figcaption", {}, loads.map((load) => element("div", {}, `${load.symbol}, ${words(load.action)}: ${load.meaning}`))),
  ];
}
