// The answer beside the problem: parts of the page that ?format=html writes, or why there is none.

import { byId, element, fill, letKeysScroll } from "./dom.js";
import { inPlainWords, say } from "./texts.js";

const MOST_FAULTS = 10;
const opened = new Set(["/check", "/checks", "/check/checks", "/modes", "/critical_points", "/limit_points", "/sections", "/events", "/members", "/reactions", "/utilizations", "/by-member"]);

export function showBusy() {
  for (const id of ["result", "verdict"]) byId(id).setAttribute("aria-busy", "true");
}

// An old result beside a new problem would be a wrong one.
export function showAnswer(isThere) {
  byId("answer").hidden = !isThere;
  for (const id of ["download-html", "download-handout", "download-svg", "download-csv", "make-exercise"]) byId(id).disabled = !isThere;
  if (!isThere) showLine("", "…");
  fill(byId("refusal"));
}

function showLine(kind, ...content) {
  byId("verdict").className = kind;
  fill(byId("headline"), content);
  for (const id of ["result", "verdict"]) byId(id).setAttribute("aria-busy", "false");
}

export function showPage(html) {
  // Without its head, whose style this page's policy would report.
  const page = new DOMParser().parseFromString(html.slice(html.indexOf("<main")), "text/html");
  const [headline, warnings] = [page.getElementById("headline"), page.querySelectorAll(".warning").length];
  for (const part of page.querySelectorAll("details")) part.open = opened.has(part.dataset.part);
  const caveats = [
    warnings === 1 ? say("1 warning") : warnings && say("{} warnings", warnings),
    page.querySelector(".scope") && say("not everything is checked"),
  ];
  headline.id = "printed-headline";
  byId("in-full-box").hidden = !page.getElementById("forces");
  fill(byId("answer"), [...page.querySelector("main").children]);
  showAnswer(true);
  showLine(headline.className, element("strong", {}, headline.textContent), caveats.map((text) => text && [" ", element("span", {}, text)]));
  letKeysScroll(byId("answer"));
}

export function showInvitation(isDrawn) {
  showAnswer(false);
  showLine("refused", element("strong", {}, say(isDrawn ? "Draw a frame, or start from a usual one." : "Fill in the fields.")));
}

// `placeOf` words a pointer, and `reach` takes the user to its field. With no problem, the service was not reached.
export function showRefusal(problem, placeOf, reach) {
  const { title = say("No answer"), detail = "", errors = [] } = problem ?? {};
  const isOfFields = detail.startsWith("/");
  const faults = errors.slice(0, MOST_FAULTS).map((fault) => (
    element("li", {}, element("button", { className: "link", onclick: () => reach(fault.pointer) }, placeOf(fault.pointer) || "JSON"), `: ${inPlainWords(fault.detail)}`)
  ));
  showAnswer(false);
  showLine("refused", element("strong", {}, isOfFields ? `${placeOf(errors[0].pointer)}: ${inPlainWords(errors[0].detail)}` : title));
  fill(byId("refusal"), element("h2", {}, title), !isOfFields && element("p", {}, inPlainWords(detail)), faults.length > 0 && element("ul", {}, faults));
}

// On paper the answer is the page that the service wrote, with all its parts open.
let shut = [];
addEventListener("beforeprint", () => {
  if (byId("workbench").hidden) return;
  document.documentElement.classList.add("sheet", "filed");
  shut = [...byId("answer").querySelectorAll("details:not([open])")];
  for (const part of shut) part.open = true;
});
addEventListener("afterprint", () => {
  document.documentElement.classList.remove("sheet", "filed");
  for (const part of shut.splice(0)) part.open = false;
});

byId("answer").addEventListener("toggle", ({ target }) => {
  if (!shut.length) opened[target.open ? "add" : "delete"](target.dataset.part);
  letKeysScroll(target);
}, true);
byId("details").onclick = () => {
  byId("result").scrollIntoView();
  byId("result").focus({ preventScroll: true });
};
