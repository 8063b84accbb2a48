// English is the key of each text; german.json has the page's own, and the service names its fields.

const load = async (path) => (await fetch(new URL(path, import.meta.url))).json();
const german = Object.assign(...(await Promise.all([load("../glossary.json"), load("german.json")])));

export const language = () => document.documentElement.lang;

export const say = (english) => (language() === "de" && Object.hasOwn(german, english) ? german[english] : english);

// The name of a field, or of one of its values.
export const nameOf = (key) => (say(key) === key ? key.replaceAll("_", " ") : say(key));

export function setLanguage(code) {
  document.documentElement.lang = code;
  for (const node of document.querySelectorAll("[data-text]")) {
    node.dataset.text ||= node.textContent;
    node.textContent = say(node.dataset.text);
  }
}

export function formatNumber(value) {
  const size = Math.abs(value);
  const text = size && (size < 1e-4 || size >= 1e9) ? value.toExponential(4) : String(Number(value.toPrecision(6)));
  return language() === "de" ? text.replace(".", ",") : text;
}
