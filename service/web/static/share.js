// Taking a problem out of the page: as a link, a command, a script or a file.

import { address } from "./api.js";
import { element } from "./dom.js";
import { isObject } from "./spec.js";

// People keep these links, so every release must go on reading version 1: base64url of UTF-8 JSON.
const VERSION = "#v1.";

export function toFragment(problem) {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(problem)), (byte) => String.fromCharCode(byte));
  return VERSION + btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function fromFragment(fragment) {
  try {
    const binary = atob(fragment.slice(VERSION.length).replaceAll("-", "+").replaceAll("_", "/"));
    const problem = JSON.parse(new TextDecoder().decode(Uint8Array.from(binary, (letter) => letter.charCodeAt(0))));
    return fragment.startsWith(VERSION) && isObject(problem.input) ? problem : null;
  } catch {
    return null;
  }
}

export function asCurl({ calculation, input }) {
  const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  return `curl -sS ${quoted(address(`v1/${calculation}`))} -d ${quoted(JSON.stringify(input, null, 2))}`;
}

function python(value, indent = "") {
  if (value === null || typeof value === "boolean") return { null: "None", true: "True", false: "False" }[value];
  if (typeof value !== "object") return JSON.stringify(value);
  const [inner, list] = [`${indent}    `, Array.isArray(value)];
  const entries = Object.entries(value).map(([key, entry]) => (list ? "" : `${JSON.stringify(key)}: `) + python(entry, inner));
  const body = entries.join(", ").length < 80 ? entries.join(", ") : `\n${entries.map((entry) => `${inner}${entry},\n`).join("")}${indent}`;
  return list ? `[${body}]` : `{${body}}`;
}

export function asPython({ calculation, input }) {
  const url = JSON.stringify(address(`v1/${calculation}`));
  return `import requests\n\nproblem = ${python(input)}\nresponse = requests.post(${url}, json=problem, timeout=30)\nprint(response.json())\n`;
}

export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Over plain HTTP there is no clipboard API.
    const [focused, area] = [document.activeElement, document.body.appendChild(element("textarea", { value: text }))];
    area.select();
    document.execCommand("copy");
    area.remove();
    focused.focus();
  }
}

export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
