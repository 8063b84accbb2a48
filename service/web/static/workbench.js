// The workbench tab: one problem, shown as a drawing, as fields, as JSON and as its answer.

import { showAnswer, showBusy, showInvitation, showPage, showRefusal } from "./answer.js";
import { call, callForJson, isWorthRetrying, notify, solve } from "./api.js";
import { requestOf, withAside } from "./carry.js";
import { afterPause, byId, element, fill, latestOnly, option, tabs } from "./dom.js";
import { Drawing } from "./drawing/drawing.js";
import { offerStarters } from "./drawing/start.js";
import { asCurl, asPython, copy, download, downloadJson } from "./export.js";
import { Form } from "./form/form.js";
import { FRAME_SIZE, questionFor } from "./frames.js";
import { inWords, isObject, pathOf, valueAt } from "./json.js";
import { linkTo } from "./link.js";
import { keepMeaning } from "./meaning.js";
import { carried, isSizing } from "./sizing.js";
import { calculations, unitsOf } from "./spec.js";
import { inLanguage, newId, remember, setProblem, shared, state, step } from "./state.js";
import { language, nameOf, say } from "./texts.js";
import { note, redo, undo } from "./undo.js";

const PAUSE_MS = 120;
const SMOOTH = { samples: 25, mostStations: 50_000, generated: 100 }; // with `combine`, so many combinations are reckoned with
const RETRY_MS = { first: 1000, longest: 30_000 };
const examples = (await callForJson("examples.json")).filter(({ calculation }) => calculation in calculations);
const form = new Form(byId("form"), {
  changed: (gesture) => changed(form, gesture),
  changeUnits,
  content: () => [
    element("p", { className: "hint" }, say("Type a number in the chosen units, or with a unit of its own, such as 12.5 kN.")),
    form.fields(form.schema, []),
  ],
});
const drawing = new Drawing({ changed: (gesture) => changed(drawing, gesture), dragged });
const showView = tabs(byId("views"), (view) => showView(view));
let lastAnswer; // of the problem as it stands, or nothing
let isCarrying = false;
let retry = {}; // the timer, and the time that it waits
let dragging = "idle"; // or "solving", or "moved" while it was solving

const chosen = () => calculations[state.problem.calculation];
const sent = () => ({ calculation: state.problem.calculation, input: inLanguage(requestOf(state.problem).request) });

async function readTexts(isLatest, { calculation, input }) {
  const result = /"\s*[-+−=.,\d]/.test(JSON.stringify(input)) && (await solve("convert", { calculation, input }));
  if (!isLatest()) return;
  const readings = result?.body?.readings ?? {};
  form.showReadings(readings);
  drawing.showReadings(readings, input);
}

const detail = () => (byId("in-full").checked ? "full" : "governing");
const isBlank = ({ nodes = [], ...others }) => nodes?.length <= 1 && Object.keys(others).every((key) => key === "units" || key === "language");

function smoothly({ members, combinations, combine }) {
  const stations = SMOOTH.samples * members?.length * (combine ? SMOOTH.generated : combinations?.length || 1);
  return chosen().request.properties.samples && stations <= SMOOTH.mostStations && { samples: SMOOTH.samples };
}

// The form keeps both factors of a load case that is named twice, which the service refuses as a list.
function inFormsWords(fault, input) {
  const path = pathOf(fault.pointer);
  return path.at(-2) === "factors" && Array.isArray(valueAt(input, path)) ? { ...fault, detail: say("This load case is named twice.") } : fault;
}

function retryLater() {
  const wait = Math.min(2 * retry.wait || RETRY_MS.first, RETRY_MS.longest);
  retry = { wait, timer: setTimeout(recalculateSoon, wait) };
}

// One solution gives the numbers for the drawing, and the page from which all else is taken.
const recalculate = latestOnly(async (isLatest, withPage = true) => {
  const { calculation, input } = sent();
  clearTimeout(retry.timer);
  if (isBlank(input)) {
    drawing.showResult(undefined, []);
    form.showErrors([]);
    return showInvitation(chosen().model === "frame");
  }
  const [result] = await Promise.all([
    solve(calculation, { ...smoothly(input), ...input, explain: false }, withPage ? detail() : undefined),
    withPage && readTexts(isLatest, { calculation, input }),
  ]);
  if (!isLatest()) return undefined;
  const errors = (result?.body.errors ?? []).map((fault) => inFormsWords(fault, input));
  lastAnswer = result?.status === 200 ? result.body : undefined;
  drawing.showResult(result?.body, errors);
  if (!result && isWorthRetrying()) retryLater();
  else retry = {};
  if (!withPage) return undefined;
  form.showErrors(errors);
  byId("check-size").hidden = !(result?.page && isSizing(calculation));
  return result?.page ? showPage(result.page) : showRefusal(result && { ...result.body, errors }, (pointer) => inWords(input, pathOf(pointer)), reach);
});

function reach(pointer) {
  showView("form");
  form.reach(pointer);
}

const recalculateSoon = afterPause(PAUSE_MS, () => {
  remember();
  if (!byId("json-error").textContent && !isCarrying) recalculate();
});

// Only one request is under way, so that the mode follows as fast as the service answers.
async function dragged() {
  showBusy();
  if (dragging !== "idle") {
    dragging = "moved";
    return;
  }
  do {
    dragging = "solving";
    await recalculate(false);
  } while (dragging === "moved" && drawing.isDragging);
  dragging = "idle";
}

// Brings every view but the one that made the change up to date.
function changed(source, gesture) {
  if (source) notify("");
  keepMeaning(state.problem);
  byId("check-size").hidden = true;
  const { request, aside } = requestOf(state.problem);
  note(gesture);
  lastAnswer = undefined;
  if (source !== form) form.show(chosen().request, state.problem.input);
  if (source !== drawing) drawing.show(state.problem, chosen());
  if (source !== "json") byId("json").value = JSON.stringify(request, null, 2);
  byId("json-error").textContent = "";
  byId("aside").textContent = aside.length ? say("Kept, but not used by this calculation: {}.", aside.map(nameOf).join(", ")) : "";
  const example = examples.find((each) => each.calculation === state.problem.calculation && JSON.stringify(each.input) === JSON.stringify(request));
  byId("example").value = example?.name ?? "";
  recalculate.overtake();
  showBusy();
  recalculateSoon();
}

// `choice` names the one unit that changes.
async function changeUnits(choice) {
  const { calculation, input } = state.problem;
  const units = unitsOf({ units: { ...unitsOf(input), ...choice } });
  if (Object.hasOwn(choice, "temperature")) units.temperature ??= "°C";
  const before = JSON.stringify(state.problem);
  showBusy();
  const result = await solve("convert", { calculation, input: inLanguage(input), units });
  if (JSON.stringify(state.problem) !== before) return changeUnits(choice);
  const fault = result?.body.errors?.[0];
  if (result) notify("");
  if (result?.status === 200) state.problem.input = { ...result.body.input, language: input.language };
  else if (fault?.pointer.startsWith("/input/units") || fault?.pointer.startsWith("/units")) input.units = units; // no units to convert from
  else if (fault) notify(say("The units stay until this is mended: {}", `${inWords(input, pathOf(fault.pointer).slice(1))}: ${fault.detail}`));
  if (!state.problem.input.language) delete state.problem.input.language;
  return changed();
}

export function showWorkbench() {
  const groups = Map.groupBy(Object.values(calculations), ({ model }) => model);
  fill(byId("calculation"), [...groups].map(([model, members]) => (
    element("optgroup", { label: say(model) }, members.map(({ name, question }) => option(name, question[language()])))
  )));
  byId("calculation").value = state.problem.calculation;
  const own = examples.filter(({ calculation }) => calculation === state.problem.calculation);
  fill(byId("example"), option("", say("Your own")), own.map(({ name, title }) => option(name, title[language()])));
  offerStarters((model, input) => takeStep(() => replaceProblem({ calculation: questionFor(model, input, state.problem.calculation, chosen().model), input })));
  document.title = `${chosen().title[language()]} – Knick`;
  showAnswer(false);
  changed();
}

export function firstExample(calculation = examples[0].calculation, name = undefined) {
  const { input } = examples.find((each) => each.calculation === calculation && (!name || each.name === name));
  return { calculation, input: structuredClone(input) };
}

export const replaceProblem = (problem) => setProblem({ id: newId(), typedIn: problem.input.language ?? "en", ...problem });

function takeStep(change) {
  notify("");
  step(change);
  showWorkbench();
}

const carry = latestOnly(async (isLatest, calculation, replacesSize) => {
  const before = JSON.stringify(state.problem);
  isCarrying = true;
  recalculate.overtake();
  showBusy();
  const problem = await carried(state.problem, calculation, { request: sent().input, answer: lastAnswer, replacesSize });
  if (!isLatest()) return undefined;
  isCarrying = false;
  if (JSON.stringify(state.problem) === before) return takeStep(() => (state.problem = problem));
  return state.problem.id === problem.id ? carry(calculation, replacesSize) : showWorkbench();
});

byId("calculation").onchange = ({ target: { value: calculation } }) => {
  const { model } = calculations[calculation];
  if (model === chosen().model) return carry(calculation);
  carry.overtake();
  isCarrying = false;
  return takeStep(() => replaceProblem({ ...(state.others[model] ?? firstExample(calculation)), calculation }));
};
byId("check-size").onclick = () => carry(state.problem.calculation === FRAME_SIZE ? "frame/design" : state.problem.calculation.replace("size", "check"), true);
byId("example").onchange = ({ target: { value } }) => value && takeStep(() => replaceProblem(firstExample(state.problem.calculation, value)));
byId("new").onclick = () => takeStep(() => replaceProblem({ calculation: state.problem.calculation, input: { units: unitsOf(state.problem.input) } }));

byId("json").oninput = ({ target }) => {
  let edited;
  try {
    edited = JSON.parse(target.value);
  } catch (error) {
    const [, line] = error.message.match(/line (\d+)/) ?? [];
    byId("json-error").textContent = line ? say("This is not JSON yet. See line {}.", line) : say("This is not JSON yet.");
  }
  if (isObject(edited)) {
    state.problem.input = withAside(edited, requestOf(state.problem).request, state.problem.input);
    return changed("json", "json");
  }
  if (edited !== undefined) byId("json-error").textContent = say("The request must be a JSON object.");
  recalculate.overtake();
  return showRefusal({ title: byId("json-error").textContent, errors: [] });
};

function retrace(move) {
  const { id, calculation } = state.problem;
  if (!move()) return;
  if (id === state.problem.id && calculation === state.problem.calculation) changed();
  else showWorkbench();
}

byId("in-full").onchange = () => {
  showBusy();
  recalculateSoon();
};
byId("undo").onclick = () => retrace(undo);
byId("redo").onclick = () => retrace(redo);
addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  const isOurs = state.tab === "workbench" && !event.target.closest("textarea, dialog");
  if (!isOurs || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  retrace(key === "y" || event.shiftKey ? redo : undo);
});

const fileName = (ending) => `knick-${state.problem.calculation.replace("/", "-")}.${ending}`;
const unlessUnread = (action) => () => (
  byId("json-error").textContent ? notify(say("Mend the JSON first. As it stands, it holds no problem to save or copy.")) : action()
);
byId("save").onclick = unlessUnread(() => downloadJson(shared(), fileName("json")));
byId("copy-link").onclick = unlessUnread(() => copy(linkTo(shared())));
byId("copy-curl").onclick = unlessUnread(() => copy(asCurl(sent())));
byId("copy-python").onclick = unlessUnread(() => copy(asPython(sent())));
for (const format of ["html", "handout", "svg", "csv"]) {
  byId(`download-${format}`).onclick = async () => {
    const response = await call(`v1/${state.problem.calculation}?format=${format}&detail=${detail()}`, sent().input);
    if (response) download(await response.blob(), fileName(format === "handout" ? "handout.html" : format));
  };
}
showView("form");
