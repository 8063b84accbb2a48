// Usual structures, each made from a few dimensions. `fields` lists what is asked, and `make` builds the request.

import { say } from "../texts.js";
import { tidy } from "./vectors.js";

const FORK = ["lateral", "twist"];
const FEET = { pinned: ["x", "y"], fixed: ["x", "y", "rotation"] };
const FEET_IN_SPACE = { pinned: ["x", "y", "z"], fixed: ["x", "y", "z", "rx", "ry", "rz"] };
const COMBINED_BY = { en1993: "en1990", aisc360: "asce7-lrfd" };
const ACTIONS = { G: "permanent", Q: "imposed", S: "snow", W1: "wind", W2: "wind" };
const MOST_RESTRAINTS = 100; // The service takes no more on one member.

// A field has a key, a caption, a kind, and the value that it starts with. One that starts empty may stay so.
const field = (kind, unit) => (key, caption, value) => ({ key, caption, kind, unit, value });
const [size, force, lineLoad] = [field("size", "length"), field("number", "force"), field("number", "force/length")];
const [ratio, count, list, name, flag] = ["size", "count", "list", "name", "flag"].map((kind) => field(kind));
const choice = (key, caption, options) => ({ key, caption, kind: "choice", options, value: options[0] });

const feet = (first, second) => choice("feet", say("Feet"), [first, second]);
const steel = () => choice("steel", say("Steel"), ["S355", "S235", "S275", "A992", "A36"]);
const code = () => choice("method", say("Design code"), Object.keys(COMBINED_BY));
const range = (length) => Array.from({ length }, (_, index) => index);

// A name with no digit is a family, from which the lightest section is then chosen.
const bar = (id, start, end, section, preset, more) => (
  { id, start, end, section: { shape: "catalogue", [/\d/.test(section) ? "name" : "family"]: section }, material: { preset }, ...more }
);

// Adds the frame's own weight and the generated combinations. Loads of no size are left out.
function designed(frame, { method, isBraced, drift }) {
  const acting = (loads = []) => loads.filter((load) => load.qx || load.qy || load.fx || load.fy);
  const [ofNodes, ofMembers] = [acting(frame.node_loads), acting(frame.member_loads)];
  const cases = new Set(["G", ...[...ofNodes, ...ofMembers].map((load) => load.case)]);
  return {
    method,
    ...frame,
    bracing: isBraced ? { restrain: FORK } : undefined,
    node_loads: ofNodes.length ? ofNodes : undefined,
    member_loads: ofMembers.length ? ofMembers : undefined,
    self_weight: { case: "G" },
    load_cases: Object.fromEntries(Object.entries(ACTIONS).filter(([each]) => cases.has(each)).map(([each, action]) => [each, { action }])),
    combine: COMBINED_BY[method],
    drift_limit: drift,
  };
}

// Purlins or rails on one flange. Those whose numbers are in `stayed` also restrain the twist.
function restraints(length, spacing, first, stayed, height) {
  if (!spacing) return undefined;
  const places = range(MOST_RESTRAINTS).map((index) => tidy((first ?? spacing) + index * spacing)).filter((at) => at < length - spacing / 2);
  return places.map((at, index) => (stayed.includes(index + 1) ? { at, restrain: FORK } : { at, restrain: ["lateral"], height }));
}

function portal(given) {
  const { span, eaves, apex, dead = 0, snow = 0, windward = 0, leeward = 0, windwardRoof = 0, leewardRoof = 0 } = given;
  const column = (id, side) => bar(id, id[0], id[1], given.columns, given.steel, {
    group: "columns",
    restraints: restraints(eaves, given.rails, undefined, given.stayedRails, side),
  });
  const rafter = (id) => bar(id, id[0], id[1], given.rafters, given.steel, {
    group: "rafters",
    haunches: given.haunch && { start: { length: given.haunch } },
    deflection_limit: given.deflection,
    restraints: restraints(Math.hypot(span / 2, apex - eaves), given.purlins, given.firstPurlin, given.stayedPurlins, "upper"),
  });
  const onRoof = (member, qy, axes, itsCase) => ({ member, qy, axes, height: "upper", case: itsCase });
  // Both rafters start at their eaves, so the left side of BC is its upper one, and that of DC its lower one.
  const wind = (itsCase, [left, right], [onLeft, onRight]) => [
    { member: "AB", qx: left, case: itsCase },
    { member: "ED", qx: right, case: itsCase },
    onRoof("BC", onLeft, "local", itsCase),
    onRoof("DC", -onRight, "local", itsCase),
  ];
  const restrain = FEET[given.feet];
  return designed({
    nodes: [{ id: "A", x: 0, y: 0, restrain }, { id: "B", x: 0, y: eaves }, { id: "C", x: span / 2, y: apex }, { id: "D", x: span, y: eaves }, { id: "E", x: span, y: 0, restrain }],
    members: [column("AB", "left"), rafter("BC"), rafter("DC"), column("ED", "right")],
    member_loads: [
      ...["BC", "DC"].flatMap((member) => [onRoof(member, -dead, undefined, "G"), onRoof(member, -snow, "projected", "S")]),
      ...wind("W1", [windward, leeward], [windwardRoof, leewardRoof]),
      ...wind("W2", [-leeward, -windward], [leewardRoof, windwardRoof]),
    ],
  }, given);
}

const letter = (index) => String.fromCharCode(65 + index);

function storeyFrame(given) {
  const { bays, storeys, width, height, dead = 0, imposed = 0, wind = 0 } = given;
  const id = (line, floor) => `${letter(line)}${floor}`;
  const join = (start, end, group, more) => bar(`${start}-${end}`, start, end, given[group], given.steel, { group, ...more });
  const floors = range(storeys).map((index) => index + 1);
  const columns = floors.flatMap((floor) => range(bays + 1).map((line) => join(id(line, floor - 1), id(line, floor), "columns")));
  const beams = floors.flatMap((floor) => range(bays).map((line) => join(id(line, floor), id(line + 1, floor), "beams", { deflection_limit: given.deflection })));
  return designed({
    nodes: range(storeys + 1).flatMap((floor) => range(bays + 1).map((line) => (
      { id: id(line, floor), x: tidy(line * width), y: tidy(floor * height), restrain: floor ? undefined : FEET[given.feet] }
    ))),
    members: [...columns, ...beams],
    node_loads: floors.flatMap((floor) => [{ node: id(0, floor), fx: wind, case: "W1" }, { node: id(bays, floor), fx: -wind, case: "W2" }]),
    member_loads: beams.flatMap(({ id: member }) => [{ member, qy: -dead, height: "upper", case: "G" }, { member, qy: -imposed, height: "upper", case: "Q" }]),
  }, given);
}

// A Pratt truss with continuous chords. Its diagonals fall toward the middle.
function truss(given) {
  const { panels, span, depth, dead = 0, snow = 0 } = given;
  const join = (start, end, group, more) => bar(`${start}-${end}`, start, end, given[group], given.steel, { group, ...more });
  const strut = (start, end) => join(start, end, "web", { hinges: ["start", "end"] });
  const places = range(panels + 1);
  const share = (index) => (index % panels ? 1 : 0.5);
  return designed({
    nodes: places.flatMap((index) => [
      { id: `B${index}`, x: tidy((index * span) / panels), y: 0, restrain: { 0: FEET.pinned, [panels]: ["y"] }[index] },
      { id: `T${index}`, x: tidy((index * span) / panels), y: depth },
    ]),
    members: [
      ...range(panels).flatMap((index) => ["T", "B"].map((chord) => join(`${chord}${index}`, `${chord}${index + 1}`, "chords", { deflection_limit: given.deflection }))),
      ...places.map((index) => strut(`B${index}`, `T${index}`)),
      ...range(panels).map((index) => (2 * index < panels ? strut(`T${index}`, `B${index + 1}`) : strut(`B${index}`, `T${index + 1}`))),
    ],
    node_loads: places.flatMap((index) => [{ node: `T${index}`, fy: -dead * share(index), case: "G" }, { node: `T${index}`, fy: -snow * share(index), case: "S" }]),
  }, given);
}

function gridInSpace(given) {
  const { baysX, baysY, storeys, load } = given;
  const id = ([x, y, z]) => `${letter(x)}${y + 1}.${z}`;
  const places = range(storeys + 1).flatMap((z) => range(baysY + 1).flatMap((y) => range(baysX + 1).map((x) => [x, y, z])));
  const above = places.filter(([, , z]) => z);
  const join = (start, end, section) => bar(`${id(start)}-${id(end)}`, id(start), id(end), section, given.steel);
  return {
    nodes: places.map(([x, y, z]) => (
      { id: id([x, y, z]), x: tidy(x * given.widthX), y: tidy(y * given.widthY), z: tidy(z * given.height), restrain: z ? undefined : FEET_IN_SPACE[given.feet] }
    )),
    members: above.flatMap(([x, y, z]) => [
      join([x, y, z - 1], [x, y, z], given.columns),
      x > 0 && join([x - 1, y, z], [x, y, z], given.beams),
      y > 0 && join([x, y - 1, z], [x, y, z], given.beams),
    ]).filter(Boolean),
    node_loads: load ? above.map((place) => ({ node: id(place), fz: -load })) : undefined,
  };
}

export function starters() {
  const [columns, beams] = [name("columns", say("Columns"), "HEB 200"), name("beams", say("Beams"), "IPE 300")];
  const [span, height] = [size("span", say("Span"), 20), size("height", say("Storey height"), 3.5)];
  const [deflection, drift] = [ratio("deflection", say("Deflection: span over")), ratio("drift", say("Drift: height over"))];
  const [dead, storeys] = [lineLoad("dead", say("Dead load")), count("storeys", say("Storeys"), 1)];
  const isBraced = flag("isBraced", say("Every joint is held out of the plane and against twist"));
  return {
    portal: {
      title: say("Portal hall"),
      model: "frame",
      make: portal,
      fields: [
        span, size("eaves", say("Height of the eaves"), 5), size("apex", say("Height of the apex"), 6), feet("pinned", "fixed"),
        { ...columns, value: "IPE" }, name("rafters", say("Rafters"), "IPE"), steel(), size("haunch", say("Length of the haunches")),
        size("purlins", say("Spacing of the purlins")), size("firstPurlin", say("First purlin from the eaves")), list("stayedPurlins", say("Purlins with stays, by number")),
        size("rails", say("Spacing of the side rails")), list("stayedRails", say("Rails with stays, by number")),
        dead, lineLoad("snow", say("Snow on plan")),
        lineLoad("windward", say("Pressure on the windward wall")), lineLoad("leeward", say("Suction on the leeward wall")),
        lineLoad("windwardRoof", say("Suction on the windward roof")), lineLoad("leewardRoof", say("Suction on the leeward roof")),
        deflection, drift, code(), isBraced,
      ],
    },
    storeys: {
      title: say("Storey frame"),
      model: "frame",
      make: storeyFrame,
      fields: [
        count("bays", say("Bays"), 2), { ...storeys, value: 3 }, size("width", say("Width of a bay"), 6), height, feet("fixed", "pinned"), columns, beams, steel(),
        dead, lineLoad("imposed", say("Imposed load")), force("wind", say("Wind on each floor")), deflection, drift, code(), isBraced,
      ],
    },
    truss: {
      title: say("Truss"),
      model: "frame",
      make: truss,
      fields: [
        span, size("depth", say("Depth"), 2), count("panels", say("Panels"), 8), name("chords", say("Chords"), "SHS 120x6.3"), name("web", say("Posts and diagonals"), "SHS 60x4"), steel(),
        force("dead", say("Dead load on an inner top node")), force("snow", say("Snow on an inner top node")), deflection, code(), isBraced,
      ],
    },
    grid: {
      title: say("Grid in space"),
      model: "space frame",
      make: gridInSpace,
      fields: [
        count("baysX", say("Bays along x"), 1), count("baysY", say("Bays along y"), 1), storeys,
        size("widthX", say("Width along x"), 6), size("widthY", say("Width along y"), 6), height, feet("fixed", "pinned"), columns, beams, steel(),
        force("load", say("Load on each joint")),
      ],
    },
  };
}
