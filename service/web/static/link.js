// Links. People keep them, so every release must go on reading version 1: base64url of UTF-8 JSON.

import { isObject } from "./json.js";

const VERSION = "#v1.";

export function toFragment(content) {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(content)), (byte) => String.fromCharCode(byte));
  return VERSION + btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function fromFragment(fragment) {
  try {
    const binary = atob(fragment.slice(VERSION.length).replaceAll("-", "+").replaceAll("_", "/"));
    const content = JSON.parse(new TextDecoder().decode(Uint8Array.from(binary, (letter) => letter.charCodeAt(0))));
    return fragment.startsWith(VERSION) && isObject(content) ? content : null;
  } catch {
    return null;
  }
}

export const linkTo = (content) => new URL(toFragment(content), location.href).href;
