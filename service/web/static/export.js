// Taking a problem out of the page: as a command, a script or a file.

import { address } from "./api.js";
import { afterPause, byId, element } from "./dom.js";
import { say } from "./texts.js";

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
  const [url, name] = [address(""), calculation].map((text) => JSON.stringify(text));
  return `import knick\n\nproblem = ${python(input)}\nanswer = knick.Client(${url}).solve(${name}, problem)\nprint(answer)\n`;
}

const hideToast = afterPause(2000, () => byId("toast").replaceChildren());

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
  byId("toast").textContent = say("Copied.");
  hideToast();
}

export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const downloadJson = (value, name) => download(new Blob([`${JSON.stringify(value, null, 2)}\n`], { type: "application/json" }), name);
