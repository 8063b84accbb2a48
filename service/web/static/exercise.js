// An exercise as a student sees it, for the practice tab and the teacher's preview.

import { element, fromXml } from "./dom.js";
import { say } from "./texts.js";

export const statementOf = ({ text, figure }) => [element("p", { className: "statement" }, text), element("div", { className: "picture figure", tabIndex: 0 }, fromXml(figure))];

// It says whether a number, a formula or an equation is wanted.
export function captionOf({ label, unit, form, unknown }) {
  if (unknown) return `${label}, ${say("as an equation in {}", unknown)}`;
  return form ? `${label}, ${say("as a formula in the symbols")}` : `${label}${unit ? ` [${unit}]` : ""}, ${say("as a number")}`;
}

// The request that marks these answers. The exercise's language tells how a decimal comma is read.
export function markingOf({ calculation, input, questions }, answers) {
  return { calculation, input, answers: questions.map(({ label, ...asking }, index) => ({ ...asking, answer: answers[index] ?? "" })) };
}

export const seedIn = (box) => Number((box.value = box.value.replace(/\D/g, "").slice(0, 15) || "1"));
