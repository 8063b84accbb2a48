// Building the page. Text only ever goes in as text nodes.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter(Boolean);

export function element(tag, properties = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined) continue;
    if (name.includes("-") || name === "role") node.setAttribute(name, value);
    else node[name] = value;
  }
  node.append(...present(children));
  return node;
}

export function graphic(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) node.setAttribute(name, value);
  node.append(...present(children));
  return node;
}

export const fill = (node, ...children) => node.replaceChildren(...present(children));

export const option = (value, text) => element("option", { value }, text);

// For the service's own SVG and MathML, in which it has escaped every text.
export function fromXml(markup) {
  return document.importNode(new DOMParser().parseFromString(markup, "application/xml").documentElement, true);
}

// What scrolls sideways must be reached by the keyboard too.
export function letKeysScroll(container) {
  for (const node of container.querySelectorAll(".formula, .scroll")) if (node.scrollWidth > node.clientWidth) node.tabIndex = 0;
}

// Makes a tab list work. `chosen` is told the id of a panel that the user picks; the function returned shows one.
export function tabs(list, chosen) {
  const all = [...list.children];
  const panelOf = (tab) => tab.getAttribute("aria-controls");
  all.forEach((tab, index) => {
    tab.onclick = () => chosen(panelOf(tab));
    tab.onkeydown = ({ key }) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (!step) return;
      const next = all.at((index + step) % all.length);
      next.focus();
      next.click();
    };
  });
  return (panel) => {
    for (const tab of all) {
      const isShown = panelOf(tab) === panel;
      tab.setAttribute("aria-selected", isShown);
      tab.tabIndex = isShown ? 0 : -1;
      byId(panelOf(tab)).hidden = !isShown;
    }
  };
}

// Wraps an asynchronous job so that it can tell when a later run, or a call of `overtake`, has made it out of date.
export function latestOnly(job) {
  let runs = 0;
  const overtake = () => ++runs;
  return Object.assign((...values) => {
    const run = overtake();
    return job(() => run === runs, ...values);
  }, { overtake });
}

// Wraps a job so that it runs once the calls have paused.
export function afterPause(milliseconds, job) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(job, milliseconds);
  };
}
