// Calls to the service that serves this page.

import { byId } from "./dom.js";
import { say } from "./texts.js";

export const address = (path) => new URL(`../${path}`, import.meta.url).href;

export function notify(text) {
  byId("notice").textContent = text;
  byId("notice").hidden = !text;
}

// The response, or null after telling the user why there is none.
export async function call(path, body) {
  const key = byId("key").value.trim();
  const options = { headers: key ? { "X-API-Key": key } : {} };
  if (body) Object.assign(options, { method: "POST", body: JSON.stringify(body) });
  try {
    const response = await fetch(address(path), options);
    if (response.ok) return response;
    if (response.status === 401 || response.status === 403) byId("key-box").hidden = false;
    notify((await response.json()).detail);
  } catch {
    notify(say("The service cannot be reached."));
  }
  return null;
}

export const callForJson = async (path, body) => (await call(path, body))?.json();

// Through batch, a half-typed request is an ordinary answer and not a failed call.
export async function solve(calculation, input) {
  return (await callForJson("v1/batch", { requests: [{ calculation, input }] }))?.results[0];
}
