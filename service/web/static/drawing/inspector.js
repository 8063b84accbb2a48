// The fields of the node or member that is selected in the drawing, and of its loads.

import { element, option } from "../dom.js";
import { isOffered } from "../form/table.js";
import { pointerOf, rowsOf, setAt } from "../json.js";
import { resolved } from "../spec.js";
import { nameOf, say } from "../texts.js";
import { copyStiffnessToAll, isSame, setStiffness, stiffnessOf } from "./edits.js";
import { OWN_FIELDS } from "./selection.js";

function stiffnessChoice(form, schema, [member, ...others]) {
  const edit = (change) => (event) => {
    change(event);
    form.restructured();
  };
  const kinds = ["section", "EI", "rigid"].filter((kind) => isOffered(schema, kind) || kind === stiffnessOf(member));
  const onchange = edit(({ target }) => [member, ...others].forEach((each) => setStiffness(each, target.value)));
  const select = element("select", { "data-pointer": "stiffness", onchange }, kinds.map((kind) => option(kind, nameOf(kind))));
  select.value = stiffnessOf(member);
  const onclick = edit(() => copyStiffnessToAll(form.input, member, others.length ? others : undefined));
  return element("div", { className: "row" }, element("label", {}, element("span", {}, say("Stiffness from")), select),
    element("button", { "data-pointer": "to-all", onclick }, say(others.length ? "Use for all selected" : "Use for all members")));
}

export function inspect(form, { first: selected, rows }, remove) {
  const [row] = rows;
  if (!row) return [];
  const isNode = selected.kind === "nodes";
  const [list, owner] = isNode ? ["node_loads", "node"] : ["member_loads", "member"];
  const schemaOf = (key) => resolved(form.schema.properties[key].items);
  const group = (path, title, onclick, ...content) => element(
    "fieldset",
    { "data-pointer": pointerOf(path) },
    element("legend", {}, title, " ", element("button", { className: "link", "aria-label": `${say("Delete")}: ${title}`, onclick }, say("Delete"))),
    content,
  );
  const [path, schema, isSeveral] = [[selected.kind, selected.index], schemaOf(selected.kind), rows.length > 1];
  const several = isSeveral && say("{} selected", rows.length);
  const hint = isSeveral && element("p", { className: "hint" }, say("The fields show the first. What you change applies to all."));
  if (selected.kind.endsWith("loads")) return group(path, several || say("Load"), remove, hint, form.fields(schema, path, OWN_FIELDS));
  const loads = !isSeveral && rowsOf(form.input, list).filter(([, load]) => isSame(load[owner], row.id)).map(([index], count) => {
    const removeLoad = () => {
      const others = form.input[list].toSpliced(index, 1);
      setAt(form.input, [list], others.length ? others : undefined);
      form.restructured(pointerOf([selected.kind, selected.index, "id"]));
    };
    return group([list, index], say("Load {}", count + 1), removeLoad, form.fields(schemaOf(list), [list, index], [owner]));
  });
  const choice = !isNode && schema.properties.EI && stiffnessChoice(form, schema, rows);
  const title = several || say(isNode ? "Node {}" : "Member {}", row.id ?? "");
  return [loads, group(path, title, remove, hint, choice, form.fields(schema, path, [...(choice ? ["rigid"] : []), ...(isSeveral ? OWN_FIELDS : [])]))];
}
