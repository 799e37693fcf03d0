import { element, words } from "./dom.js";

const PASS_LIMIT = 1 + 1e-9;

/** Never rounded across 1.00: 1.004 shows as 1.01. */
const ratio = (value) => (value <= PASS_LIMIT ? value : Math.max(value, 1.01)).toFixed(2);

function bar(value) {
  const fill = element("span");
  fill.style.width = `${Math.min(value, 1) * 100}%`;
  const className = `use ${value <= PASS_LIMIT ? "passes" : "fails"}`;
  return element("span", { className }, element("span", { className: "bar" }, fill), ratio(value));
}

const row = (...cells) => element("tr", {}, cells.map((cell) => element("td", {}, cell)));
const aside = (text) => element("div", { className: "aside" }, text);
const list = (entries) => element("ul", {}, entries.map((entry) => element("li", {}, entry)));

function remarks(title, entries) {
  return entries.length ? [element("h3", {}, title), list(entries.map((each) => [each.message, aside(each.source)]))] : [];
}

function checkRow(check) {
  const amounts = check.unit && `${check.demand.toFixed(2)} of ${check.resistance.toFixed(2)} ${check.unit}, ${check.governing_mode}`;
  return row([words(check.name), aside(amounts), aside(check.source)], bar(check.utilisation));
}

function loadCase({ name, k_mod, checks, anchor }) {
  return [
    element("h3", {}, `Load case ${name} (k_mod ${k_mod})`),
    element("table", {}, checks.map(checkRow)),
    anchor && element("p", {}, `Anchor: ${anchor.tension_kn.toFixed(2)} kN tension, ${anchor.shear_kn.toFixed(2)} kN shear`),
  ];
}

export function verification(result) {
  const verdict = result.passes ? "Passes" : "Fails";
  const defaults = Object.entries(result.defaults).map(([path, value]) => `${path} ${value}`).join(", ");
  return element(
    "div",
    {},
    element("p", { className: `verdict ${verdict.toLowerCase()}` }, `${verdict}: utilisation ${ratio(result.utilisation)}`),
    result.fasteners_required != null && element("p", {}, `Fasteners required: ${result.fasteners_required}`),
    result.load_cases.flatMap(loadCase),
    remarks("Warnings", result.warnings),
    remarks("Not checked", result.not_checked),
    defaults ? element("p", { className: "aside" }, `Defaults used: ${defaults}`) : null,
  );
}

export const refusal = (error) => element("p", { className: "fails", role: "alert" }, error.message);

export function alternatives({ candidates, excluded, nearest }, choose) {
  const candidateRow = (each) => {
    const fasteners = each.fastener_count ? `, ${each.fastener_count} × ${each.request.fastener ?? "fasteners"}` : "";
    const setUp = `${each.connector_count} × connector${fasteners}${each.hole_count_unknown ? " (check the holes)" : ""}`;
    return row([element("button", { onclick: () => choose(each) }, each.product), aside(setUp)], bar(each.utilisation));
  };
  return element(
    "div",
    {},
    element("h3", {}, candidates.length ? "Alternatives" : nearest ? "Nothing passes. The nearest is:" : "Nothing passes."),
    element("table", {}, (nearest ? [nearest] : candidates).map(candidateRow)),
    element("details", {}, element("summary", {}, `${excluded.length} others`), list(excluded.map((each) => [each.product, aside(each.reason)]))),
  );
}
