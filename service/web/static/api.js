// Calls to the service that serves this page.

import { byId } from "./dom.js";
import { language, say } from "./texts.js";

export const address = (path) => new URL(`../${path}`, import.meta.url).href;

export function notify(text) {
  byId("notice").textContent = text;
  byId("notice").hidden = !text;
  if (text && !document.activeElement?.closest("#drawing")) byId("notice").scrollIntoView({ block: "nearest" });
}

// The service refuses these before it knows the request's language.
const inOwnWords = (code) => ({
  unauthorized: say("This service needs an API key."),
  forbidden: say("This key may only mark answers and draw exercises."),
  too_large: say("The problem is too large to send."),
  busy: say("The service is busy. Try again in a moment."),
  unavailable: say("The service cannot be reached."),
})[code];

let isShowingFailure = false;
let isPassingFailure = false;

// Whether the last call failed in a way that may pass by itself.
export const isWorthRetrying = () => isPassingFailure;

// The response, or null after telling the user why there is none.
export async function call(path, body) {
  const key = byId("key").value.trim();
  const options = { headers: key ? { "X-API-Key": key } : {} };
  if (body) Object.assign(options, { method: "POST", body: JSON.stringify(body) });
  isPassingFailure = true;
  try {
    const response = await fetch(address(path), options);
    isPassingFailure = response.status >= 500;
    if (response.ok) {
      if (isShowingFailure && body) notify("");
      isShowingFailure &&= !body;
      return response;
    }
    if (response.status === 401 || response.status === 403) byId("key-box").hidden = false;
    const { code, detail } = await response.json();
    notify(inOwnWords(code) ?? detail);
  } catch {
    notify(inOwnWords("unavailable"));
  }
  isShowingFailure = true;
  return null;
}

export const callForJson = async (path, body) => (await call(path, body))?.json();

// Gives {status, body}, and with `page` the report too. Through batch, a half-typed request is an ordinary answer and not a failed call.
export async function solve(calculation, input, page = undefined) {
  return (await callForJson("v1/batch", { language: language(), requests: [{ calculation, input, page }] }))?.results[0];
}
