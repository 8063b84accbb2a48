// What an answer says about the drawn frame: each member's verdict, and the results of each combination.

import { formatNumber } from "../texts.js";

const BANDS = [[0.5, "low"], [0.9, "middle"], [Infinity, "high"]];
const MOST_DIGITS = 10;

// A sizing has its results in the check of the chosen sections.
const checkOf = (body) => (body?.check?.members ? body.check : body);

// With as many digits as it needs to differ from 1.
export function againstOne(value, least = 3) {
  let digits = least;
  while (digits < MOST_DIGITS && Number(value.toPrecision(digits)) === 1) digits++;
  return formatNumber(value, digits < MOST_DIGITS ? digits : least);
}

// For each checked member's id: the text and the class of its worst verdict in any combination, and any section that was chosen for it.
export function verdictsOf(body) {
  const check = checkOf(body);
  const worst = new Map();
  const rank = ({ passes, utilization }) => (passes ? -1 / utilization : utilization);
  for (const part of [check, ...Object.values(check?.combinations ?? {})]) {
    for (const [id, member] of Object.entries(part?.members ?? {})) {
      const verdict = member.check ?? member;
      const isDecided = typeof verdict.passes === "boolean" && typeof verdict.utilization === "number";
      if (isDecided && (!worst.has(id) || rank(verdict) > rank(worst.get(id)))) worst.set(id, verdict);
    }
  }
  return new Map([...worst].map(([id, { passes, utilization, member_group: group = id }]) => [id, {
    section: Object.hasOwn(body.chosen ?? {}, group) ? body.chosen[group] : undefined,
    text: `${againstOne(utilization)} ${passes ? "✓" : "✗"}`,
    kind: passes ? BANDS.find(([limit]) => utilization <= limit)[1] : "fails",
  }]));
}

export const assumedBracingOf = (body) => new Set(checkOf(body)?.assumed_bracing ?? []);

export const combinationsOf = (body) => Object.keys(checkOf(body)?.combinations ?? {});

export const governingOf = (body) => checkOf(body)?.governing_combination;

// The part of an answer or a refusal that has this combination's forces, modes or motion.
export function resultsOf(body, combination) {
  const check = checkOf(body);
  return combinationsOf(body).includes(combination) ? check.combinations[combination] : check?.forces ?? check;
}

// The load cases that act in a combination, or nothing if all loads do.
export function casesIn(body, input, combination) {
  const listed = [body?.generated_combinations, input.combinations].flatMap((each) => (Array.isArray(each) ? each : []));
  const factors = listed.find((each) => String(each?.id) === combination)?.factors;
  return factors && new Set(Object.keys(factors).filter((name) => factors[name]));
}
