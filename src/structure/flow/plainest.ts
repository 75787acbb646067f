import { costOf } from './condition.js';
import { dropJumps } from './drop-jumps.js';
import type { Node, Step } from './graph.js';
import { exitEarly, makeGuards } from './guards.js';
import { labelled } from './labels.js';
import { shapeLoops } from './loops.js';
import { Nesting } from './nest.js';
import { makeReducible, type Reduced, type Remedy } from './reducible.js';
import { code, completes, isJump, type List, listsIn, sizeOf, type Target } from './tree.js';

/** What to do about a loop with several entries: copy steps, use flags, or whichever reads better. */
export type Mode = 'auto' | 'no-flags' | 'no-copies';

export interface Chart {
  readonly start: Step;
  /** The function. Its `break` is the statement `ending`. */
  readonly whole: Target;
  readonly ending: string;
  nameFlag(label: string, taken: readonly string[]): string;
}

export interface Form {
  readonly body: List;
  readonly flags: number;
  readonly copies: number;
  /** How hard it is to read, to compare with other forms of the same chart. */
  readonly cost: number;
}

/** The most steps that `no-flags` will copy. The number needed can double with each further label. */
export const MAX_COPIES = 2000;

/** Bounds the search: a form of 100 statements gets 30 tries, and one of 600, where no one choice matters, gets none. */
const EFFORT = 300_000;

function costWithin(list: List, depth: number, chart: Chart): number {
  let cost = 0;
  for (const s of list) {
    if (s.kind === 'code') cost += s.size * depth * 0.15;
    else if (isJump(s)) cost += s.target === chart.whole ? chart.ending.length / 25 : 1;
    else if (s.kind === 'if') cost += costOf(s.condition) / 3 + depth * 0.15;
    else if (s.kind === 'loop') cost += (s.test ? costOf(s.test.condition) / 3 : 1.5) + depth * 0.5;
    else if (s.kind === 'block') cost += 4;
    for (const inner of listsIn(s)) cost += costWithin(inner, depth + 1, chart);
  }
  return cost;
}

function tidied(tree: List, { flags, copies }: Reduced, chart: Chart): Form {
  const end = chart.whole.break;
  const steps = exitEarly(shapeLoops(makeGuards(dropJumps(tree, end)), [end]), end);
  const body = [
    ...flags.map((flag) => code([`let ${flag} = false;`])),
    ...steps,
    ...(completes(steps) && chart.ending !== 'return;' ? [end] : []),
  ];
  const cost = sizeOf(body) + 4 * labelled(body).size + costWithin(body, 0, chart);
  return { body, flags: flags.length, copies, cost };
}

/** Tries the choices one at a time, and keeps each change that helps. */
function search(reduced: Reduced, chart: Chart): Form {
  let nesting = new Nesting(reduced.start, false);
  const apart = new Set(nesting.likely);
  let best = tidied(nesting.tree(apart), reduced, chart);
  let tries = Math.floor(EFFORT / (sizeOf(best.body) + 1) ** 2);
  const improves = (other: Nesting): boolean => {
    if (tries-- <= 0) return false;
    const form = tidied(other.tree(apart), reduced, chart);
    if (form.cost >= best.cost) return false;
    best = form;
    return true;
  };
  const toggle = (node: Node): unknown => apart.delete(node) || apart.add(node);

  for (let improved = true; improved;) {
    improved = false;
    for (const node of nesting.choices) {
      toggle(node);
      if (improves(nesting)) improved = nesting.choices.length > 1;
      else toggle(node);
    }
    if (improved || nesting.opposed || labelled(best.body).size === 0) continue;
    const opposed = new Nesting(reduced.start, true);
    if (improves(opposed)) [nesting, improved] = [opposed, true];
  }
  return best;
}

/** How many more statements are worth reading, to have no flag to keep in mind. */
const FLAG_BURDEN = 10;

const burdenOf = ({ body, flags }: Form): number => sizeOf(body) + (flags > 0 ? FLAG_BURDEN : 0);

/** The plainest form of a flowchart, or nothing if `no-flags` would need more than `MAX_COPIES`. */
export function plainest(chart: Chart, mode: Mode): Form | undefined {
  const reduce = (remedy: Remedy, size = Infinity, head = 0): Reduced | undefined =>
    makeReducible(chart.start, { remedy, head, copies: MAX_COPIES, size }, chart.nameFlag);
  const copying = (size?: number): Form | undefined => {
    const first = reduce('copy', size);
    if (!first) return undefined;
    // The head that takes the fewest copies of its own may leave inner loops that take more.
    const second = first.copies > 0 && first.copies < 20 ? reduce('copy', 2 * first.copied, 1) : undefined;
    const [form, other] = [first, second].map((reduced) => reduced && search(reduced, chart));
    return other && other.cost < form!.cost && burdenOf(other) <= burdenOf(form!) ? other : form;
  };
  if (mode === 'no-flags') return copying();
  const flagged = search(reduce('flag')!, chart);
  if (mode === 'no-copies' || flagged.flags === 0) return flagged;

  // Copies that alone are twice the burden of the form with flags cannot win.
  const most = 2 * burdenOf(flagged);
  const mixed = reduce('either', most);
  const forms = [copying(most), mixed?.copies && mixed.flags.length > 0 ? search(mixed, chart) : undefined, flagged];
  return forms
    .filter((form) => form !== undefined)
    .reduce((a, b) => ((burdenOf(b) - burdenOf(a) || b.flags - a.flags) < 0 ? b : a));
}
