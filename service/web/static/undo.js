// Undo and redo, by whole copies of the problem.

import { byId } from "./dom.js";
import { setProblem, state } from "./state.js";

const MOST_STEPS = 200;
const MOST_CHARACTERS = 50_000_000;
const [done, undone] = [[], []];
let lastGesture;

function enable() {
  byId("undo").disabled = done.length < 2;
  byId("redo").disabled = !undone.length;
}

// Changes in a row with the same `gesture`, such as the keys typed into one field, are one step.
export function note(gesture) {
  const copy = JSON.stringify(state.problem);
  if (copy === done.at(-1)) return;
  if (gesture !== undefined && gesture === lastGesture) done.pop();
  lastGesture = gesture;
  done.push(copy);
  undone.length = 0;
  while (done.length > MOST_STEPS || (done.length > 2 && done.length * copy.length > MOST_CHARACTERS)) done.shift();
  enable();
}

// A field that is left, or whose value is confirmed, ends its step.
addEventListener("change", () => (lastGesture = undefined));
addEventListener("focusin", ({ relatedTarget }) => relatedTarget && (lastGesture = undefined));

function move(from, to) {
  to.push(from.pop());
  setProblem(JSON.parse(done.at(-1)));
  lastGesture = undefined;
  enable();
  return true;
}

// Each says whether there was a step to take.
export const undo = () => done.length > 1 && move(done, undone);
export const redo = () => undone.length > 0 && move(undone, done);
