export const byId = (id) => document.getElementById(id);

export const words = (name) => name.replaceAll("_", " ");

/** Children are appended as nodes or as text, never as HTML, so a label cannot become markup. */
export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.flat().filter((child) => child != null && child !== false));
  return node;
}
