// The teacher's tab: a template made from the workbench's problem, its preview and its export.

import { call, solve } from "./api.js";
import { requestOf } from "./carry.js";
import { afterPause, byId, element, fill, latestOnly, option } from "./dom.js";
import { captionOf, markingOf, seedIn, statementOf } from "./exercise.js";
import { copy, download, downloadJson } from "./export.js";
import { Form } from "./form/form.js";
import { inWords, isObject, pathOf, rowsOf } from "./json.js";
import { linkTo } from "./link.js";
import { calculations, schemas } from "./spec.js";
import { inLanguage, newId, remember, state } from "./state.js";
import { firstResult, resultsOf, textOf, variables, vary } from "./template.js";
import { language, say } from "./texts.js";

const PAUSE_MS = 300;
const BANKS = { moodle: "knick-moodle.xml", qti: "knick-qti.zip", qti12: "knick-qti12.xml" };
const form = new Form(byId("template"), { changed, content });
let known = { readings: {}, results: {} }; // of the template's input

const template = () => state.draft.template;
const request = (more) => ({ template: template(), seed: seedIn(byId("preview-seed")), language: language(), ...more });

export function startDraft() {
  const { calculation } = state.problem;
  const { language: _, ...input } = requestOf(state.problem).request;
  const draft = { title: calculations[calculation].title[language()], text: "", calculation, input, symbols: {}, questions: [] };
  Object.assign(state, { tab: "teach", draft: { id: newId(), template: draft, isNew: true } });
}

// A text that the teacher has not touched follows the symbols.
function changeSymbols(change) {
  const isOurs = !template().text || template().text === textOf(template());
  change();
  template().symbols ??= {};
  if (isOurs) template().text = textOf(template());
}

function symbolPart(name) {
  const fix = () => {
    changeSymbols(() => delete template().symbols[name]);
    form.restructured();
  };
  const button = template().input.symbols?.[name] !== undefined && element("button", { className: "link", onclick: fix }, say("Do not vary"));
  return element("fieldset", { "data-pointer": `/symbols/${name}` }, element("legend", {}, name, " ", button), form.fields(schemas.Drawn, ["symbols", name]));
}

// The template's own form, in which a result is chosen by its name.
function content() {
  const { properties } = schemas.Template;
  const choosing = (list, row) => {
    const quantity = { ...row.properties.quantity, enum: Object.keys(known.results), labels: known.results };
    return { ...list, items: { ...row, properties: { ...row.properties, quantity } } };
  };
  const offered = variables(template(), known.readings);
  fill(byId("vary"), option("", ""), offered.map(({ caption }, index) => option(index, caption)));
  byId("vary").onchange = ({ target }) => {
    if (!target.value) return;
    changeSymbols(() => vary(template(), offered[target.value]));
    form.restructured();
  };
  return element("div", { className: "fields" }, Object.keys(isObject(template().symbols) ? template().symbols : {}).map(symbolPart),
    ["title", "text"].map((key) => form.part(properties[key], [key], schemas.Template)),
    form.part(choosing(properties.questions, schemas.TemplateQuestion), ["questions"], schemas.Template),
    form.part(choosing(properties.require, schemas.Requirement), ["require"], schemas.Template));
}

const preview = latestOnly(async (isLatest) => {
  const result = await solve("exercises", request());
  const exercise = result?.body.exercises?.[0];
  const marked = exercise && (await solve("grade", { ...markingOf(exercise, []), reveal: true }));
  if (!isLatest()) return;
  const errors = (result?.body.errors ?? []).map(({ pointer, detail }) => ({ pointer: pointer.replace(/^\/template/, ""), detail }));
  form.showErrors(errors);
  for (const button of byId("preview").querySelectorAll("[id^=export-]:not(#export-template), #copy-template")) button.disabled = !exercise;
  byId("preview").setAttribute("aria-busy", "false");
  if (!exercise) {
    const reasons = errors.length ? errors.map(({ pointer, detail }) => `${inWords(template(), pathOf(pointer))}: ${detail}`) : [result?.body.detail];
    return fill(byId("previewed"), reasons.map((reason) => element("p", { className: "error" }, reason)));
  }
  const answerTo = (index) => marked?.body.answers?.[index].model_answer ?? "–";
  return fill(byId("previewed"), (marked?.body.warnings ?? []).map(({ detail }) => element("p", { className: "warning" }, detail)), statementOf(exercise),
    element("h2", {}, say("Right answers")),
    element("dl", {}, exercise.questions.map((each, index) => element("div", {}, element("dt", {}, captionOf(each)), element("dd", {}, answerTo(index))))));
});

const previewSoon = afterPause(PAUSE_MS, () => {
  remember();
  preview();
});

function changed(gesture) {
  // A question is worded by its result's name, until the teacher words it.
  const names = Object.values(known.results);
  for (const [index, question] of rowsOf(template(), "questions")) {
    if (gesture !== `/questions/${index}/quantity` || (question.label && !names.includes(question.label))) continue;
    question.label = form.find(`/questions/${index}/label`).value = known.results[question.quantity] ?? "";
  }
  byId("preview").setAttribute("aria-busy", "true");
  preview.overtake();
  previewSoon();
}

export const showTeaching = latestOnly(async (isLatest) => {
  document.title = `${say("Teach")} – Knick`;
  if (!state.draft) startDraft();
  byId("preview").setAttribute("aria-busy", "true");
  // A template from a file has no values of its own for its symbols, so one draw gives them.
  const drawn = !state.draft.isNew && (await solve("exercises", request()))?.body.exercises?.[0].input;
  const [{ calculation }, input] = [template(), inLanguage(template().input)];
  const [read, solved] = await Promise.all([solve("convert", { calculation, input }), solve(calculation, drawn || input)]);
  if (!isLatest()) return;
  known = { readings: read?.body.readings ?? {}, results: solved?.status === 200 ? resultsOf(solved.body) : {} };
  if (state.draft.isNew) {
    const [offered, quantity] = [variables(template(), known.readings), firstResult(known.results)];
    const first = offered.find(({ letter }) => letter === "F" || letter === "q") ?? offered[0];
    changeSymbols(() => first && vary(template(), first));
    template().questions = quantity ? [{ quantity, label: known.results[quantity] }] : [];
    delete state.draft.isNew;
  }
  form.show(schemas.Template, template());
  changed();
});

byId("preview-seed").onchange = () => changed();
byId("preview-next").onclick = () => {
  byId("preview-seed").value = seedIn(byId("preview-seed")) + 1;
  changed();
};
byId("copy-template").onclick = () => copy(linkTo({ exercise: request() }));
const count = () => ({ count: Number(byId("count").value) });
byId("export-template").onclick = () => downloadJson(request(count()), "knick-template.json");
for (const [format, name] of Object.entries(BANKS)) {
  byId(`export-${format}`).onclick = async () => {
    const response = await call(`v1/exercises?format=${format}`, request(count()));
    if (response) download(await response.blob(), name);
  };
}
