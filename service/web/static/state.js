// What the user has made, and how it outlives Back and reload: each entry of the browser's history holds all of it.

import { isObject } from "./json.js";
import { toFragment } from "./link.js";
import { calculations, isCalculation, schemas } from "./spec.js";
import { language } from "./texts.js";

const LONGEST_ADDRESS = 500_000; // Firefox takes 1 MiB
const MOST_KEPT = 20; // of the newest versions, in each entry, so that a reload does not forget them

export const state = {
  tab: "workbench",
  problem: null, // {id, calculation, input}. The id stays while the structure is edited or passed to another calculation.
  others: {}, // for each other model, the problem that was left last
  exercise: { topic: schemas.ExercisesRequest.properties.topic.enum[0], seed: 1 }, // or with a template in place of the topic
  typed: null, // {exercise, answers}: what a student has typed, and the exercise that it belongs to
  draft: null, // {id, template}
};

// The newest version of each problem and draft: Back returns to a calculation, and takes no edit back.
const newest = new Map();

export const newId = () => `${Date.now()}-${Math.random()}`;

export const isProblem = (value) => isObject(value) && isCalculation(value.calculation) && isObject(value.input);

export const inLanguage = (input) => (language() === "en" && !input.language ? input : { ...input, language: language() });

// The problem that it replaces can be had again by its question, if that is on another model.
export function setProblem(problem) {
  if (state.problem) state.others[calculations[state.problem.calculation].model] = state.problem;
  state.problem = problem;
}

// What a link to the open tab holds.
export function shared() {
  if (state.tab === "practice") return { exercise: { ...state.exercise, language: language() } };
  if (state.tab === "teach") return { template: state.draft?.template, language: language() };
  return { calculation: state.problem.calculation, input: inLanguage(state.problem.input), open: state.problem.open };
}

function noteNewest() {
  for (const work of [state.problem, state.draft]) {
    if (!work) continue;
    newest.delete(work.id);
    newest.set(work.id, work);
  }
}

function write(method) {
  noteNewest();
  const fragment = toFragment(shared());
  try {
    history[method]({ ...state, language: language(), newest: [...newest.values()].slice(-MOST_KEPT) }, "", fragment.length < LONGEST_ADDRESS ? fragment : location.pathname);
  } catch (error) {
    if (error.name !== "SecurityError") throw error; // Safari limits how often this is done; the next call makes up for it
  }
}

export const remember = () => write("replaceState");

// A step that Back returns from.
export function step(change) {
  remember();
  change();
  write("pushState");
}

// Takes the state from the history's entry, and gives its language. Null where the entry is new.
export function recall() {
  if (!isProblem(history.state?.problem)) return null;
  const { tab, problem, others, exercise, typed, draft, language: its } = history.state;
  for (const work of history.state.newest ?? []) if (!newest.has(work.id)) newest.set(work.id, work);
  noteNewest();
  Object.assign(state, { tab, others: { ...others, ...state.others }, exercise, typed });
  setProblem({ ...(newest.get(problem.id) ?? problem), calculation: problem.calculation });
  state.draft = draft ? newest.get(draft.id) ?? draft : state.draft;
  return its;
}
