// The drawing of a frame. A plane one is edited in it, and a space frame is turned.

import { byId, element, fill, graphic, option } from "../dom.js";
import { typed } from "../form/controls.js";
import { Form } from "../form/form.js";
import { pathOf, pointerOf, valueAt } from "../json.js";
import { unitsOf } from "../spec.js";
import { formatNumber, nameOf, say } from "../texts.js";
import { remove } from "./edits.js";
import { follow } from "./gestures.js";
import { inspect } from "./inspector.js";
import { paintCursor, paintGrid, paintStructure } from "./paint.js";
import { outlineOf, shapesOf } from "./shapes.js";
import { Structure } from "./structure.js";
import { tools } from "./tools.js";
import { View } from "./view.js";

const PERIOD_MS = 1600;
const FIRST_TURN = { around: 0.5, above: 0.4 };

export class Drawing {
  view = new View();
  layers = { grid: graphic("g", { "aria-hidden": true }), shape: graphic("path", { id: "outline" }), structure: graphic("g"), cursor: graphic("g") };
  tool = "select";
  texts = new Map(); // the value of each quantity that is given as a text
  readings = {};
  errors = [];
  shapes = [];
  remarks = new Map();
  animates = { shape: false, mechanism: !matchMedia("(prefers-reduced-motion: reduce)").matches };

  // `changed` is told of each edit, and `dragged` of each move of a node that has not been dropped yet.
  constructor({ changed, dragged }) {
    Object.assign(this, { changed, dragged, board: byId("board") });
    const content = () => inspect(this.inspector, this.selected, () => this.removeSelected());
    this.inspector = new Form(byId("inspector"), { content, changed: (gesture) => this.edited(gesture) });
    this.board.append(...Object.values(this.layers));
    follow(this, this.board);
    new ResizeObserver(() => this.board.clientWidth && this.board.clientWidth !== this.view.size[0] && this.fit()).observe(byId("drawing"));
    byId("shape").onchange = () => this.paint();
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
    return this.shapes[byId("shape").value];
  }

  get isAnimated() {
    return Boolean(this.shape) && this.animates[this.shape.isMechanism ? "mechanism" : "shape"];
  }

  show({ id, input, calculation }, { model, request }) {
    this.axes = { frame: ["x", "y"], "space frame": ["x", "y", "z"] }[model];
    byId("drawing").hidden = !this.axes;
    const isOther = id !== this.shown?.id || unitsOf(input).length !== this.shown.length;
    if (isOther || calculation !== this.shown.calculation) this.showResult(undefined, []);
    Object.assign(this, { input, request, shown: { id, calculation, length: unitsOf(input).length } });
    if (!this.axes) return;
    if (isOther) {
      Object.assign(this, { selected: undefined, cursor: undefined, texts: new Map(), tool: input.nodes || this.axes.length > 2 ? "select" : "member" });
      Object.assign(this.view, { turn: this.axes.length > 2 ? { ...FIRST_TURN } : null, ownGrid: undefined });
      byId("grid").value = "";
    }
    this.showTools();
    this.inspector.show(request, input);
    this.rebuild(isOther);
  }

  // The view is fitted again where an edit has put a node out of sight.
  rebuild(fits = false) {
    const numberOf = (key, value) => (typeof value === "number" ? value : this.texts.get(`${key} ${value}`));
    const before = new Set(this.structure?.points.map(String));
    this.structure = new Structure(this.input, this.axes, numberOf);
    if (!this.structure.nodes.some(({ row }) => row === this.from)) this.from = undefined;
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
  showResult(body, errors) {
    const shown = byId("shape").value;
    this.errors = errors;
    this.shapes = this.axes ? shapesOf(body, this.axes) : [];
    const checked = body?.passes === undefined ? [] : Object.entries(body.members ?? {});
    this.remarks = new Map(checked.map(([id, { passes, utilization }]) => [id, `${formatNumber(utilization, 3)} ${passes ? "✓" : "✗"}`]));
    fill(byId("shape"), this.shapes.map(({ name }, index) => option(index, name)), option("none", say("Structure only")));
    if (this.shapes[shown] || (shown === "none" && !byId("shape").hidden)) byId("shape").value = shown;
    byId("shape").hidden = byId("animate").hidden = !this.shapes.length;
    if (!body || !this.axes) return;
    if (!this.isDragging) this.inspector.showErrors(errors);
    this.paint();
  }

  showTools() {
    const all = this.view.turn ? {} : tools();
    fill(byId("tools"), Object.entries(all).map(([name, { name: text, key }]) => (
      element("button", { id: `tool-${name}`, title: `${text} (${key.toUpperCase()})`, onclick: () => this.setTool(name) }, text)
    )));
    byId("grid-box").hidden = Boolean(this.view.turn);
    byId("keys").textContent = this.view.turn
      ? say("Keys: the arrows turn it. N and P select the next and the previous part. +, − and 0 zoom.")
      : say("Keys: the arrows move the cursor, and with Shift the selected node. Enter clicks. N and P select the next and the previous part. V, M, S, H, L and D choose a tool.");
    this.showTool();
  }

  showTool() {
    for (const button of byId("tools").children) button.setAttribute("aria-pressed", button.id === `tool-${this.tool}`);
    byId("tool-hint").textContent = this.view.turn ? say("Drag to turn the frame. Click a node or a member to edit it.") : tools()[this.tool].hint;
    this.board.dataset.tool = this.tool;
  }

  setTool(tool) {
    Object.assign(this, { tool, from: undefined });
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
    const { view, structure, layers, selected, remarks } = this;
    const faults = new Map(this.errors.toReversed().map(({ pointer, detail }) => [pointerOf(pathOf(pointer).slice(0, 2)), detail]));
    fill(layers.grid, paintGrid(view));
    fill(layers.structure, paintStructure(structure, view, { units: unitsOf(this.input), selected, faults, remarks }));
    byId("grid").placeholder = formatNumber(view.roundGrid);
    byId("animate").setAttribute("aria-pressed", this.isAnimated);
    layers.shape.classList.toggle("mechanism", Boolean(this.shape?.isMechanism));
    this.outline = this.shape && outlineOf(this.shape, structure, view);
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

  select(row) {
    const kind = row && ["nodes", "members"].find((key) => Array.isArray(this.input[key]) && this.input[key].includes(row));
    this.selected = kind && { kind, index: this.input[kind].indexOf(row) };
    this.inspector.show(this.request, this.input);
    this.inspector.showErrors(this.errors);
    this.inspector.showReadings(this.readings);
  }

  use(hit, point) {
    const before = JSON.stringify(this.input);
    const { select, from, field } = tools()[this.tool].use(this.input, hit, point, this.from);
    const isEdit = JSON.stringify(this.input) !== before;
    this.from = from;
    if (isEdit) this.errors = []; // their rows may have moved
    this.select(select);
    if (isEdit) this.edited();
    else this.paint();
    const box = field && this.inspector.find(pointerOf(field));
    box?.focus();
    box?.select();
  }

  removeSelected() {
    if (!this.selected) return;
    remove(this.input, this.selected.kind, this.input[this.selected.kind][this.selected.index]);
    this.errors = [];
    this.select(undefined);
    this.board.focus();
    this.edited();
  }

  // A coordinate that stays keeps its text or formula.
  drag({ index, row }, point) {
    const { at } = this.structure.find({ kind: "nodes", index });
    const moved = this.axes.filter((_, axis) => point[axis] !== at[axis]);
    if (!moved.length) return;
    for (const name of moved) row[name] = point[this.axes.indexOf(name)];
    Object.assign(this, { isDragging: true, selected: { kind: "nodes", index } });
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
