// The drawing of a frame. A plane one is edited in it, and a space frame is turned.

import { byId, element, fill, graphic, option } from "../dom.js";
import { typed } from "../form/controls.js";
import { Form } from "../form/form.js";
import { pathOf, pointerOf, valueAt } from "../json.js";
import { resolved, unitsOf } from "../spec.js";
import { formatNumber, nameOf, say } from "../texts.js";
import { paintDiagram } from "./diagrams.js";
import { isSame } from "./edits.js";
import { follow } from "./gestures.js";
import { inspect } from "./inspector.js";
import { paintCursor, paintGrid, paintStructure } from "./paint.js";
import { assumedBracingOf, casesIn, combinationsOf, governingOf, resultsOf, verdictsOf } from "./results.js";
import { Selection } from "./selection.js";
import { outlineOf, shapesOf } from "./shapes.js";
import { Structure } from "./structure.js";
import { deleted, tools } from "./tools.js";
import { View } from "./view.js";

const PERIOD_MS = 1600;
const FIRST_TURN = { around: 0.5, above: 0.4 };

export class Drawing {
  view = new View();
  layers = { grid: graphic("g", { "aria-hidden": true }), diagram: graphic("g", { id: "diagram" }), shape: graphic("path", { id: "outline" }), structure: graphic("g"), cursor: graphic("g") };
  tool = "select";
  texts = new Map(); // the value of each quantity that is given as a text
  readings = {};
  errors = [];
  shapes = [];
  selection = new Selection();
  run = []; // the ids of the nodes in the run of members that is being drawn
  chosen = {}; // the combination and the shape that the user has chosen
  animates = { shape: false, mechanism: !matchMedia("(prefers-reduced-motion: reduce)").matches };

  // `changed` is told of each edit, and `dragged` of each move of a node that has not been dropped yet.
  constructor({ changed, dragged }) {
    Object.assign(this, { changed, dragged, board: byId("board") });
    const content = () => inspect(this.inspector, this.selection, () => this.removeSelected());
    this.inspector = new Form(byId("inspector"), {
      content,
      changed: (gesture) => {
        this.selection.shareEdit();
        this.edited(gesture);
      },
    });
    this.board.append(...Object.values(this.layers));
    follow(this, this.board);
    new ResizeObserver(() => this.board.clientWidth && this.board.clientWidth !== this.view.size[0] && this.fit()).observe(byId("drawing"));
    for (const id of ["shape", "combination"]) {
      byId(id).onchange = ({ target }) => {
        this.chosen[id] = target.value;
        this.showShapes();
        this.paint();
      };
    }
    byId("several").onclick = ({ target }) => target.setAttribute("aria-pressed", !this.selectsSeveral);
    byId("animate").onclick = () => {
      this.animates[this.shape?.isMechanism ? "mechanism" : "shape"] = !this.isAnimated;
      this.paint();
    };
    byId("grid").oninput = ({ target }) => {
      const step = Number(typed(target.value));
      this.view.ownGrid = Number.isFinite(step) && step > 0 ? step : undefined;
      this.paint();
    };
  }

  get shape() {
    return this.shapes.find(({ key }) => key === byId("shape").value);
  }

  get selected() {
    return this.selection.first;
  }

  get selectsSeveral() {
    return byId("several").getAttribute("aria-pressed") === "true";
  }

  // The node at which the next member starts. After Undo, it is the last of the run that is still there.
  get from() {
    return this.run.map((id) => this.structure.nodes.find(({ row }) => isSame(row.id, id))?.row).findLast(Boolean);
  }

  get tools() {
    const { properties } = resolved(this.request.properties.members.items);
    return Object.fromEntries(Object.entries(tools()).filter(([name, { needs }]) => (this.view.turn ? name === "select" : !needs || properties[needs])));
  }

  get isAnimated() {
    return Boolean(this.shape?.shifts) && this.animates[this.shape.isMechanism ? "mechanism" : "shape"];
  }

  show({ id, input, calculation }, { model, request }) {
    this.axes = { frame: ["x", "y"], "space frame": ["x", "y", "z"] }[model];
    byId("drawing").hidden = !this.axes;
    const isOther = id !== this.shown?.id || unitsOf(input).length !== this.shown.length;
    if (isOther) this.chosen = {};
    if (isOther || calculation !== this.shown.calculation) this.takeResult(undefined, []);
    this.selection.follow(input);
    if (isOther) this.selection.set([]);
    Object.assign(this, { input, request, shown: { id, calculation, length: unitsOf(input).length } });
    if (!this.axes) return;
    if (isOther) {
      Object.assign(this, { run: [], cursor: undefined, texts: new Map(), tool: input.nodes || this.axes.length > 2 ? "select" : "member" });
      Object.assign(this.view, { turn: this.axes.length > 2 ? { ...FIRST_TURN } : null, ownGrid: undefined });
      byId("grid").value = "";
    }
    if (!this.tools[this.tool]) this.tool = "select";
    this.showTools();
    this.inspector.show(request, input);
    this.rebuild(isOther);
  }

  // The view is fitted again where an edit has put a node out of sight.
  rebuild(fits = false) {
    const numberOf = (key, value) => (typeof value === "number" ? value : this.texts.get(`${key} ${value}`));
    const before = new Set(this.structure?.points.map(String));
    this.structure = new Structure(this.input, this.axes, numberOf);
    if (fits || (!this.isDragging && this.structure.points.some((point) => !before.has(String(point)) && !this.view.isInside(point)))) this.fit();
    else this.paint();
  }

  showReadings(readings, sent) {
    if (!this.axes) return;
    const count = this.structure.nodes.length;
    this.readings = readings;
    this.texts = new Map(Object.entries(readings).map(([pointer, { value }]) => [`${pathOf(pointer).at(-1)} ${valueAt(sent, pathOf(pointer))}`, value]));
    this.inspector.showReadings(readings);
    this.rebuild();
    if (this.structure.nodes.length > count) this.fit();
  }

  // `body` is an answer or a refusal.
  takeResult(body, errors) {
    Object.assign(this, { body, errors, verdicts: verdictsOf(body) });
    const names = combinationsOf(body);
    fill(byId("combination"), names.map((name) => option(name, name === governingOf(body) ? say("{} (governs)", name) : name)));
    byId("combination").value = names.includes(this.chosen.combination) ? this.chosen.combination : governingOf(body);
    byId("combination").hidden = !names.length;
    this.showShapes();
  }

  // A design opens with its colours alone, until a combination is chosen.
  showShapes() {
    this.shapes = this.axes && this.body ? shapesOf(resultsOf(this.body, byId("combination").value), this.axes, unitsOf(this.input)) : [];
    const isDesign = this.shapes.some(({ members }) => members) && this.verdicts.size > 0;
    const keys = [...this.shapes.map(({ key }) => key), "none"];
    fill(byId("shape"), this.shapes.map(({ key, name }) => option(key, name)), option("none", say("Structure only")));
    byId("shape").value = [this.chosen.shape, isDesign && (this.chosen.combination ? "M" : "none"), keys[0]].find((key) => keys.includes(key));
    byId("shape").hidden = !this.shapes.length;
  }

  // With no `body`, the service has not answered, and nothing of the last answer stays.
  showResult(body, errors) {
    this.takeResult(body, errors);
    if (!this.axes) return;
    if (!this.isDragging) this.inspector.showErrors(errors);
    this.paint();
  }

  showTools() {
    const all = this.view.turn ? {} : this.tools;
    fill(byId("tools"), Object.entries(all).map(([name, { name: text, key }]) => (
      element("button", { id: `tool-${name}`, title: `${text} (${key.toUpperCase()})`, onclick: () => this.setTool(name) }, text)
    )));
    byId("grid-box").hidden = Boolean(this.view.turn);
    byId("keys").textContent = this.view.turn
      ? say("Keys: the arrows turn it. N and P select the next and the previous part. +, − and 0 zoom.")
      : say("Keys: the arrows move the cursor, and with Shift the selected node. Enter clicks. N and P select the next and the previous part. With Shift they add it, and A selects all members. V, M, S, H, L, R, U and D choose a tool.");
    this.showTool();
  }

  showTool() {
    for (const button of byId("tools").children) button.setAttribute("aria-pressed", button.id === `tool-${this.tool}`);
    byId("tool-hint").textContent = this.view.turn ? say("Drag to turn the frame. Click a node or a member to edit it.") : tools()[this.tool].hint;
    this.board.dataset.tool = this.tool;
  }

  setTool(tool) {
    Object.assign(this, { tool, run: [] });
    this.showTool();
    byId("position").textContent = tools()[tool].name;
    this.moveCursor(this.cursor);
  }

  fit() {
    if (!this.axes) return;
    this.view.size = [this.board.clientWidth, this.board.clientHeight];
    this.view.fit(this.structure.points, this.shown.length);
    this.paint();
  }

  paint() {
    const { view, structure, layers, selection, body } = this;
    const faults = new Map(this.errors.toReversed().map(({ pointer, detail }) => [pointerOf(pathOf(pointer).slice(0, 2)), detail]));
    fill(layers.grid, paintGrid(view));
    fill(layers.structure, paintStructure(structure, view, {
      units: unitsOf(this.input), selection, faults, verdicts: this.verdicts, cases: casesIn(body, this.input, byId("combination").value),
      assumed: this.tools.restraint && assumedBracingOf(body),
    }));
    fill(layers.diagram, this.shape?.members && paintDiagram(this.shape, structure, view));
    byId("legend").hidden = !["method", "required_safety"].some((key) => this.request.properties[key] && this.input[key]);
    byId("assumed").textContent = this.tools.restraint ? say("A dashed square marks a node that is only assumed to be braced.") : "";
    byId("animate").hidden = !this.shape?.shifts;
    byId("grid").placeholder = formatNumber(view.roundGrid);
    byId("animate").setAttribute("aria-pressed", this.isAnimated);
    layers.shape.classList.toggle("mechanism", Boolean(this.shape?.isMechanism));
    this.outline = this.shape?.shifts && outlineOf(this.shape, structure, view);
    this.swing();
    this.moveCursor(this.cursor);
  }

  swing() {
    cancelAnimationFrame(this.frame);
    const isMoving = this.isAnimated && this.board.checkVisibility();
    this.layers.shape.setAttribute("d", this.outline?.(isMoving ? Math.cos((2 * Math.PI * performance.now()) / PERIOD_MS) : 1) ?? "");
    if (isMoving) this.frame = requestAnimationFrame(() => this.swing());
  }

  moveCursor(point) {
    this.cursor = point;
    const from = this.structure.nodes.find(({ row }) => row === this.from)?.at;
    fill(this.layers.cursor, point && !this.view.turn && paintCursor(this.view, point, from), from && !point && paintCursor(this.view, from));
  }

  // For the keyboard: the cursor goes there, the view follows it, and a screen reader is told.
  announce(item, point) {
    const name = item && say(item.kind === "nodes" ? "Node {}" : "Member {}", item.row.id);
    const held = [item?.row.restrain ?? []].flat().map(nameOf).join(", ");
    byId("position").textContent = [point.map((value, axis) => `${"xyz"[axis]} = ${formatNumber(value)}`).join("; "), name, held].filter(Boolean).join(". ");
    if (!this.view.turn && !this.view.isInside(point)) this.view.centre = point;
    this.cursor = point;
    this.paint();
  }

  select(rows, adds = false) {
    if (adds && rows) this.selection.toggle(rows);
    else if (!adds) this.selection.set([rows ?? []].flat());
    this.inspector.show(this.request, this.input);
    this.inspector.showErrors(this.errors);
    this.inspector.showReadings(this.readings);
  }

  selectAll() {
    this.select(this.structure.members.map(({ row }) => row));
    this.paint();
  }

  use(hit, point, adds = false) {
    const before = JSON.stringify(this.input);
    // Until a new load's size is typed, another click there adds no second one.
    if (this.tool === "load" && hit && hit.row === this.loaded?.row && before === this.loaded.input) return this.focusField();
    const { select, from, field } = tools()[this.tool].use(this.input, hit, point, this);
    const isEdit = JSON.stringify(this.input) !== before;
    this.run = from ? [...this.run.filter((id) => !isSame(from.id, id)), from.id] : [];
    if (isEdit) this.errors = []; // their rows may have moved
    this.select(select, this.tool === "select" && (adds || this.selectsSeveral));
    if (isEdit) this.edited();
    else this.paint();
    Object.assign(this, { field, loaded: this.tool === "load" && hit && { row: hit.row, input: JSON.stringify(this.input) } });
    return this.focusField();
  }

  // A minus sign stays out of the selection, so that typing a size keeps the load's direction. Typing a sign replaces it.
  focusField() {
    const box = this.field && this.inspector.find(pointerOf(this.field));
    if (!box) return;
    box.focus({ preventScroll: true });
    box.setSelectionRange(Number(box.value.startsWith("-")), box.value.length);
    box.addEventListener("beforeinput", ({ data }) => box.selectionStart === 1 && box.value.startsWith("-") && /^[-−+=]/.test(data) && box.select(), { once: true });
  }

  removeSelected() {
    const { kind, rows } = this.selection;
    const before = JSON.stringify(this.input);
    for (const row of rows) if (this.selection.kindOf(row)) deleted(this.input, this.structure.renewed(), kind, row);
    if (JSON.stringify(this.input) === before) return;
    this.errors = [];
    this.select(undefined);
    this.board.focus({ preventScroll: true });
    this.edited();
  }

  // A coordinate that stays keeps its text or formula.
  drag({ index, row }, point) {
    const { at } = this.structure.find({ kind: "nodes", index });
    const moved = this.axes.filter((_, axis) => point[axis] !== at[axis]);
    if (!moved.length) return;
    for (const name of moved) row[name] = point[this.axes.indexOf(name)];
    Object.assign(this, { isDragging: true });
    this.selection.set([row]);
    this.rebuild();
    this.dragged();
  }

  drop(gesture) {
    this.isDragging = false;
    this.inspector.show(this.request, this.input);
    this.edited(gesture);
  }

  edited(gesture) {
    this.rebuild();
    this.changed(gesture);
  }
}
