// The page around the two tabs.

import { notify } from "./api.js";
import { byId } from "./dom.js";
import { showPractice } from "./practice.js";
import { setLanguage } from "./texts.js";
import { readLink, showWorkbench } from "./workbench.js";

const tabs = { workbench: showWorkbench, practice: showPractice };
let current;

function open(tab = current) {
  current = tab;
  for (const name of Object.keys(tabs)) {
    byId(name).hidden = name !== tab;
    byId(`tab-${name}`).setAttribute("aria-selected", name === tab);
  }
  setLanguage(byId("language").value);
  tabs[tab]();
}

function openLink() {
  const linked = readLink();
  if (linked === "en" || linked === "de") byId("language").value = linked;
  open("workbench");
}

for (const [name, other] of [["workbench", "practice"], ["practice", "workbench"]]) {
  byId(`tab-${name}`).onclick = () => open(name);
  byId(`tab-${name}`).onkeydown = ({ key }) => {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    byId(`tab-${other}`).focus();
    open(other);
  };
}
byId("language").onchange = () => open();
byId("key").onchange = () => {
  notify("");
  open();
};
addEventListener("hashchange", openLink);

byId("language").value = navigator.language.startsWith("de") ? "de" : "en";
setLanguage(byId("language").value);
openLink();
