// The page around the tabs: language, links, files, and the browser's history.

import { notify } from "./api.js";
import { calculationFor } from "./carry.js";
import { byId, tabs } from "./dom.js";
import { isObject } from "./json.js";
import { fromFragment } from "./link.js";
import { showPractice } from "./practice.js";
import { calculations } from "./spec.js";
import { isProblem, newId, recall, remember, state, step } from "./state.js";
import { showTeaching, startDraft } from "./teach.js";
import { say, setLanguage } from "./texts.js";
import { firstExample, replaceProblem, showWorkbench } from "./workbench.js";

const LARGEST_FILE = 16 * 2 ** 20;
const panels = { workbench: showWorkbench, practice: showPractice, teach: showTeaching };
const showTab = tabs(byId("tabs"), (tab) => tab === state.tab || go(() => (state.tab = tab)));

function show(language = byId("language").value) {
  if (language === "en" || language === "de") byId("language").value = language;
  setLanguage(byId("language").value);
  showTab(state.tab);
  panels[state.tab]();
  remember();
}

function go(change) {
  notify("");
  step(change);
  show();
}

// Takes what a link or a file holds, and says whether it is anything that this page shows.
function take(content) {
  if (isProblem(content)) {
    replaceProblem({ calculation: content.calculation, input: content.input, open: content.open });
    state.tab = "workbench";
  } else if (isProblem(content?.template)) Object.assign(state, { tab: "teach", draft: { id: newId(), template: content.template } });
  else if (isObject(content?.exercise)) {
    const { topic, template, seed } = content.exercise;
    Object.assign(state, { tab: "practice", exercise: template ? { template, seed } : { topic, seed } });
  } else return false;
  return true;
}

function arrive() {
  const [recalled, linked] = [recall(), fromFragment(location.hash)];
  if (recalled) return show(recalled);
  const isDamaged = !take(linked) && location.hash.length > 1;
  if (!state.problem) replaceProblem(firstExample());
  show((linked?.input ?? linked?.exercise ?? linked)?.language);
  return notify(isDamaged ? say("This link is damaged, and was not opened.") : "");
}

// Windows writes UTF-16, with a byte-order mark.
function decoded(bytes) {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

// A saved problem, a template, or a request as curl would send it.
async function contentOf(file) {
  if (file.size > LARGEST_FILE) return null;
  try {
    const content = JSON.parse(decoded(new Uint8Array(await file.arrayBuffer())));
    if (isProblem(content) || isProblem(content.template)) return content;
    if (content.topic) return { exercise: content };
    const calculation = calculationFor(content, state.problem.calculation);
    return Object.keys(content).some((key) => Object.hasOwn(calculations[calculation].request.properties, key)) ? { calculation, input: content } : null;
  } catch {
    return null;
  }
}

byId("open").onclick = () => byId("file").click();
byId("file").onchange = async ({ target }) => {
  const [file] = target.files;
  const content = await contentOf(file);
  target.value = "";
  if (content) go(() => take(content));
  else notify(say("{} holds no problem in JSON, and was not opened.", file.name));
};
byId("make-exercise").onclick = byId("from-workbench").onclick = () => go(startDraft);
byId("language").onchange = () => show();
byId("key").onchange = () => {
  notify("");
  show();
};
addEventListener("popstate", arrive);

byId("language").value = navigator.language.startsWith("de") ? "de" : "en";
setLanguage(byId("language").value);
arrive();
