// An exercise as a student sees it, for the practice tab and the teacher's preview.

import { element, fromXml } from "./dom.js";

export const statementOf = ({ text, figure }) => [element("p", {}, text), element("div", { className: "picture" }, fromXml(figure))];

export const captionOf = ({ label, unit, form, unknown }) => (unit && !form && !unknown ? `${label} [${unit}]` : label);

// The request that marks these answers. No decimal mark is sent: the page's language does not tell how its reader writes.
export function markingOf({ calculation, input, questions }, answers) {
  return { calculation, input, answers: questions.map(({ label, ...asking }, index) => ({ ...asking, answer: answers[index] ?? "" })) };
}

export const seedIn = (box) => Number((box.value = box.value.replace(/\D/g, "").slice(0, 15) || "1"));
