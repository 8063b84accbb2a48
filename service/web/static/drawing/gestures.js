// Pointer and keyboard on the drawing.

import { byId } from "../dom.js";
import { pathOf } from "../json.js";
import { between, length, minus, plus, tidy, times } from "./vectors.js";

const DRAG_FROM = 10; // pixels
const ON_THE_LINE = 5; // pixels; any farther from a member, a click is on the load that is drawn there
const FINGER = 22; // pixels
const ZOOM = 1.3;
const TURN = 15; // pixels of dragging, for one press of an arrow key
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

function followPointer(drawing, board) {
  const { view } = drawing;
  const pixelOf = (event) => {
    const { left, top } = board.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };
  const hitAt = (event) => {
    const hit = drawing.structure.hit(view, pixelOf(event), event.pointerType === "touch" ? FINGER : undefined);
    const [kind, index] = pathOf(event.target.closest(".load")?.dataset.row ?? "");
    const isOnLoad = kind && drawing.tools[drawing.tool]?.takesLoads && !(hit?.away <= ON_THE_LINE);
    return isOnLoad ? drawing.structure.find({ kind, index: Number(index) }) : hit;
  };
  let press;
  let clicked;
  board.onpointerdown = (event) => {
    if (event.button || !event.isPrimary) return;
    const pixel = pixelOf(event);
    press = { pixel, hit: hitAt(event) };
    clicked = undefined;
    board.setPointerCapture(event.pointerId);
  };
  board.onpointermove = (event) => {
    const pixel = pixelOf(event);
    if (!event.isPrimary || (press && !press.isDrag && length(minus(pixel, press.pixel)) < DRAG_FROM)) return;
    if (!view.turn) drawing.moveCursor(view.snapped(view.toModel(pixel)));
    if (!press) return;
    press.isDrag = true;
    if (press.hit?.kind === "nodes" && !view.turn && drawing.tool === "select") drawing.drag(press.hit, drawing.cursor);
    else {
      view[view.turn && !event.shiftKey ? "rotate" : "pan"](minus(pixel, press.pixel));
      press.pixel = pixel;
      drawing.paint();
    }
  };
  board.onpointerup = board.onpointercancel = (event) => {
    if (!press || !event.isPrimary) return;
    clicked = !press.isDrag && event.type === "pointerup" && press;
    press = undefined;
    if (drawing.isDragging) drawing.drop();
  };
  // A tap's click comes after the finger is lifted. Had the tool acted by then, it would press whatever had moved there.
  board.onclick = (event) => {
    if (!clicked) return;
    if (event.detail > 1 && drawing.tools[drawing.tool]?.ignoresSecondClick) drawing.focusField();
    else drawing.use(clicked.hit, view.snapped(view.toModel(clicked.pixel)), event.shiftKey || event.ctrlKey || event.metaKey);
    clicked = undefined;
  };
  board.onpointerleave = () => board.matches(":focus-visible") || drawing.moveCursor(undefined);
  board.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return; // the wheel alone scrolls the page
    event.preventDefault();
    view.zoom(ZOOM ** -Math.sign(event.deltaY), pixelOf(event));
    drawing.paint();
  }, { passive: false });
}

// Takes the cursor to the next node or member, and selects that.
function visit(drawing, step, adds) {
  const items = [...drawing.structure.nodes, ...drawing.structure.members];
  const now = items.findIndex(({ row }) => row === drawing.selection.rows.at(-1));
  const item = items.at(((now < 0 && step < 0 ? 0 : now) + step) % items.length);
  if (!item) return;
  drawing.select(item.row, adds);
  drawing.announce(item, item.at ?? between(item.start.at, item.end.at, 0.5).map(tidy));
}

function onArrow(drawing, towards, movesNode) {
  const { view, structure } = drawing;
  const node = movesNode && drawing.selected?.kind === "nodes" && structure.find(drawing.selected);
  if (view.turn) {
    view.rotate(times([towards[0], -towards[1]], TURN));
    drawing.paint();
  } else if (node) {
    const point = plus(node.at, towards, view.grid).map(tidy);
    drawing.drag(node, point);
    drawing.drop(`move ${node.index}`);
    drawing.announce(node, point);
  } else {
    const point = view.snapped(plus(drawing.cursor ?? [0, 0], towards, view.grid));
    drawing.announce(structure.hit(view, view.toScreen(point), 1), point);
  }
}

function followKeys(drawing, board) {
  const { view } = drawing;
  const use = ({ shiftKey }) => {
    const point = drawing.cursor ?? [0, 0];
    if (!view.turn) drawing.use(drawing.structure.hit(view, view.toScreen(point), 1), point, shiftKey);
  };
  const zoom = (factor) => () => {
    view.zoom(factor);
    drawing.paint();
  };
  const actions = {
    Enter: use,
    " ": use,
    Escape: () => drawing.setTool(drawing.from ? drawing.tool : "select"),
    Delete: () => drawing.removeSelected(),
    Backspace: () => drawing.removeSelected(),
    a: () => drawing.selectAll(),
    n: ({ shiftKey }) => visit(drawing, 1, shiftKey),
    p: ({ shiftKey }) => visit(drawing, -1, shiftKey),
    "+": (byId("zoom-in").onclick = zoom(ZOOM)),
    "-": (byId("zoom-out").onclick = zoom(1 / ZOOM)),
    0: (byId("fit").onclick = () => drawing.fit()),
  };
  board.onkeydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const tool = !view.turn && Object.entries(drawing.tools).find(([, each]) => each.key === key)?.[0];
    if (ARROWS[key]) onArrow(drawing, ARROWS[key], event.shiftKey);
    else if (tool) drawing.setTool(tool);
    else if (actions[key]) actions[key](event);
    else return;
    event.preventDefault();
  };
  board.onfocus = () => board.matches(":focus-visible") && !view.turn && drawing.moveCursor(drawing.cursor ?? [0, 0]);
}

export function follow(drawing, board) {
  followPointer(drawing, board);
  followKeys(drawing, board);
}
