// Building the page. Text only ever goes in as text nodes.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined) continue;
    if (name.includes("-") || name === "role") node.setAttribute(name, value);
    else node[name] = value;
  }
  node.append(...children.flat().filter((child) => child !== null && child !== undefined && child !== false));
  return node;
}

export const option = (value, text) => element("option", { value }, text);

// For the service's own SVG and MathML, in which it has escaped every text.
export function fromXml(markup) {
  return document.importNode(new DOMParser().parseFromString(markup, "application/xml").documentElement, true);
}

// Wraps an asynchronous job so that it can tell when a later run has overtaken it.
export function latestOnly(job) {
  let runs = 0;
  return (...values) => {
    const run = ++runs;
    return job(() => run === runs, ...values);
  };
}
