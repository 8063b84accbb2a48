// The practice tab: draw an exercise, type answers, get feedback. It calls only what a grading key may.

import { callForJson, notify } from "./api.js";
import { afterPause, byId, element, fill, fromXml, latestOnly, letKeysScroll, option } from "./dom.js";
import { captionOf, markingOf, seedIn, statementOf } from "./exercise.js";
import { copy } from "./export.js";
import { linkTo } from "./link.js";
import { remember, shared, state, step } from "./state.js";
import { language, say } from "./texts.js";

const PAUSE_MS = 400;
const OF_A_TEACHER = "-"; // in the menu of topics
let exercise;

const typed = () => [...byId("questions").querySelectorAll("input")].map(({ value }) => value);
const stepOf = ({ title, figure, mathml }) => element("li", {}, element("h2", {}, title), figure && fromXml(figure), fromXml(mathml));

function showReadings(answers) {
  answers.forEach(({ mathml }, index) => fill(byId(`reading-${index}`), mathml && [element("span", {}, say("Read as")), fromXml(mathml)]));
  letKeysScroll(byId("questions"));
}

// While the student types. It shows how each answer is read, and no verdict.
const read = latestOnly(async (isLatest) => {
  const result = exercise && (await callForJson("v1/grade", { ...markingOf(exercise, typed()), mathml: true }));
  if (result && isLatest()) showReadings(result.answers);
});
const readSoon = afterPause(PAUSE_MS, read);

const mark = latestOnly(async (isLatest, reveal) => {
  const result = exercise && (await callForJson("v1/grade", { ...markingOf(exercise, typed()), reveal, explain: reveal, mathml: true }));
  if (!result || !isLatest()) return;
  showReadings(result.answers);
  result.answers.forEach(({ verdict, feedback }, index) => Object.assign(byId(`feedback-${index}`), { className: verdict, textContent: feedback }));
  byId("score").textContent = `${say("Score")}: ${Math.round(100 * result.score)} %`;
  fill(byId("solution"), result.steps && element("ol", { className: "steps" }, result.steps.map(stepOf)));
  letKeysScroll(byId("solution"));
});

function question(asked, index, value) {
  const oninput = () => {
    // The last verdict was on another answer.
    for (const id of [`feedback-${index}`, `reading-${index}`, "score"]) fill(byId(id));
    mark.overtake();
    read.overtake();
    readSoon();
    state.typed = { exercise: JSON.stringify(state.exercise), answers: typed() };
    remember();
  };
  const onkeydown = ({ key }) => {
    if (key === "Enter") mark(false);
  };
  const box = element("input", {
    value,
    oninput,
    onkeydown,
    size: asked.form || asked.unknown ? 60 : 20,
    autocomplete: "off",
    autocapitalize: "off",
    "aria-describedby": `feedback-${index}`,
  });
  return element("div", { className: "question" }, element("label", {}, element("span", {}, captionOf(asked)), box),
    element("div", { id: `reading-${index}`, className: "read-as" }), element("p", { id: `feedback-${index}`, "aria-live": "polite" }));
}

export const showPractice = latestOnly(async (isLatest) => {
  document.title = `${say("Practice")} – Knick`;
  // If the draw fails, nothing of the last exercise may stand under the new number.
  exercise = null;
  for (const job of [mark, read]) job.overtake();
  for (const id of ["exercise", "questions", "score", "solution"]) fill(byId(id));
  const listed = await callForJson(`v1/exercises/topics?language=${language()}`);
  if (!listed || !isLatest()) return;
  const { topic, template, seed } = state.exercise;
  fill(byId("topic"), template && option(OF_A_TEACHER, String(template.title)), listed.topics.map((each) => option(each.topic, each.title)));
  byId("topic").value = template ? OF_A_TEACHER : topic;
  byId("seed").value = seed;
  const result = await callForJson("v1/exercises", { ...state.exercise, language: language() });
  if (!isLatest()) return;
  const answers = state.typed?.exercise === JSON.stringify(state.exercise) ? state.typed.answers : [];
  exercise = result?.exercises[0];
  fill(byId("exercise"), exercise && statementOf(exercise));
  fill(byId("questions"), exercise?.questions.map((each, index) => question(each, index, answers[index])));
});

function draw() {
  const [{ template }, topic, seed] = [state.exercise, byId("topic").value, seedIn(byId("seed"))];
  notify("");
  step(() => (state.exercise = topic === OF_A_TEACHER ? { template, seed } : { topic, seed }));
  showPractice();
}

byId("topic").onchange = byId("seed").onchange = draw;
byId("draw").onclick = () => {
  byId("seed").value = 1 + Math.floor(Math.random() * 99_999);
  draw();
};
byId("copy-exercise").onclick = () => copy(linkTo(shared()));
byId("check").onclick = () => mark(false);
byId("reveal").onclick = () => mark(true);
