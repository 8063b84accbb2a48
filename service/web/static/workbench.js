// The workbench tab: one problem, shown as a form, as JSON and as its answer.

import { call, callForJson, notify, solve } from "./api.js";
import { byId, element, fromXml, latestOnly, option } from "./dom.js";
import { Form } from "./form.js";
import { figures, steps } from "./results.js";
import { asCurl, asPython, copy, download, fromFragment, toFragment } from "./share.js";
import { calculations, isObject } from "./spec.js";
import { language, say } from "./texts.js";

const PAUSE_MS = 120;
const examples = (await callForJson("examples.json")).filter(({ calculation }) => calculation in calculations);
const form = new Form(byId("form"), () => changed(true));
let problem;
let timer;

const inLanguage = () => ({ ...problem.input, language: language() });
const shared = () => ({ ...problem, input: language() === "en" && !problem.input.language ? problem.input : inLanguage() });

function showAnswer(status, body, picture) {
  const answered = status === 200;
  const notes = answered ? body.warnings.map(({ detail }) => element("p", {}, detail)) : [element("p", { className: "refusal" }, body.detail)];
  byId("messages").replaceChildren(...notes);
  form.showErrors(answered ? [] : body.errors);
  // An old result beside a new problem would be a wrong one.
  byId("answer").hidden = byId("download-svg").disabled = byId("download-csv").disabled = !answered;
  if (!answered) return;
  byId("picture").replaceChildren(picture ? fromXml(picture) : "");
  byId("figures").replaceChildren(figures(body, calculations[problem.calculation].answer, problem.input));
  byId("steps").replaceChildren(...steps(body));
}

const recalculate = latestOnly(async (isLatest) => {
  const [{ calculation }, input] = [problem, structuredClone(inLanguage())];
  const result = await solve(calculation, { ...input, explain: true, mathml: true });
  const picture = result?.status === 200 && isLatest() && (await (await call(`v1/${calculation}?format=svg`, input))?.text());
  if (!isLatest()) return;
  if (result) showAnswer(result.status, result.body, picture);
  else byId("answer").hidden = true;
  byId("result").setAttribute("aria-busy", "false");
});

function changed(byForm, pause = PAUSE_MS) {
  if (byForm) {
    byId("json").value = JSON.stringify(problem.input, null, 2);
    byId("json-error").textContent = "";
  }
  byId("copied").textContent = "";
  byId("result").setAttribute("aria-busy", "true");
  clearTimeout(timer);
  timer = setTimeout(() => {
    history.replaceState(null, "", toFragment(shared()));
    recalculate();
  }, pause);
}

export function showWorkbench() {
  const own = examples.filter(({ calculation }) => calculation === problem.calculation);
  const current = own.find(({ input }) => JSON.stringify(input) === JSON.stringify(problem.input));
  byId("calculation").replaceChildren(...Object.keys(calculations).map((name) => option(name, calculations[name].title[language()])));
  byId("example").replaceChildren(option("", ""), ...own.map(({ name, title }) => option(name, title[language()])));
  byId("calculation").value = problem.calculation;
  byId("example").value = current?.name ?? "";
  form.show(calculations[problem.calculation].request, problem.input);
  changed(true, 0);
}

function openExample(name) {
  const example = examples.find((each) => each.calculation === byId("calculation").value && (!name || each.name === name));
  problem = { calculation: example.calculation, input: structuredClone(example.input) };
  notify("");
  showWorkbench();
}

// Takes the problem from the address, and gives its language if it has one.
export function readLink() {
  const linked = fromFragment(location.hash);
  const known = linked && Object.hasOwn(calculations, linked.calculation);
  notify(location.hash.length > 1 && !known ? say("This link is damaged, so an example is shown instead.") : "");
  const { calculation, input } = known ? linked : structuredClone(examples[0]);
  problem = { calculation, input };
  return input.language;
}

byId("calculation").onchange = () => openExample();
byId("example").onchange = ({ target }) => target.value && openExample(target.value);
byId("json").oninput = ({ target }) => {
  try {
    const input = JSON.parse(target.value);
    if (!isObject(input)) throw new SyntaxError(say("The request must be a JSON object."));
    problem.input = input;
  } catch (error) {
    byId("json-error").textContent = error.message;
    byId("answer").hidden = true;
    return;
  }
  byId("json-error").textContent = "";
  form.show(calculations[problem.calculation].request, problem.input);
  changed(false);
};

const copies = { curl: asCurl, python: asPython, link: (each) => new URL(toFragment(each), location.href).href };
for (const [name, write] of Object.entries(copies)) {
  byId(`copy-${name}`).onclick = async () => {
    await copy(write(shared()));
    byId("copied").textContent = say("Copied.");
  };
}
for (const format of ["svg", "csv"]) {
  byId(`download-${format}`).onclick = async () => {
    const response = await call(`v1/${problem.calculation}?format=${format}`, inLanguage());
    if (response) download(await response.blob(), `knick-${problem.calculation.replace("/", "-")}.${format}`);
  };
}
