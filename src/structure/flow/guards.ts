import { AWKWARD, costOf, not } from './condition.js';
import {
  block,
  branch,
  completes,
  declaredIn,
  depthOf,
  type If,
  isChained,
  isEmpty,
  isNote,
  type Jump,
  type List,
  listsIn,
  sizeOf,
  type Statement,
  statementAfter,
  Target,
  uses,
  withLists,
} from './tree.js';

const flipped = ({ condition, yes, no }: If): If => branch(not(condition), no, yes);

/** What it costs the reader to have the test turned round. */
const costOfFlip = ({ condition }: If): number => costOf(not(condition)) - costOf(condition);

const asGuard = ({ condition, yes, no }: If): List => [branch(condition, yes), ...no];

const firstStep = (list: List): number | undefined => list.filter(isNote).find((n) => n.step !== undefined)?.step;

/** Which branch comes first: the plainer test decides, then an `else if` chain, then the order of the steps. */
function oriented(s: If): List {
  if (isEmpty(s.no) && isEmpty(s.yes)) return [branch(s.condition, s.yes), ...s.no];
  if (isEmpty(s.no)) return s.no.length > 0 ? [s] : asGuard(s);
  if (isEmpty(s.yes)) return firstStep(s.yes) === undefined ? [...s.yes, branch(not(s.condition), s.no)] : [flipped(s)];
  const chain = Number(isChained(s.no)) - Number(isChained(s.yes));
  const order = Math.sign((firstStep(s.no) ?? -1) - (firstStep(s.yes) ?? -1));
  return costOfFlip(s) + 1.5 * chain + 0.25 * order < 0 ? [flipped(s)] : [s];
}

function unnested(s: If): List {
  const [yes, no] = [completes(s.yes), completes(s.no)];
  if (yes && no) return oriented(s);
  if (yes !== no) return asGuard(yes ? flipped(s) : s);
  return asGuard(sizeOf(s.no) + costOfFlip(s) < sizeOf(s.yes) ? flipped(s) : s);
}

/** Undoes needless nesting: a branch that ends in a jump becomes a guard, and the other follows it. */
export function makeGuards(list: List): List {
  return list.flatMap((s) => {
    if (listsIn(s).length === 0) return s;
    const inner = withLists(s, makeGuards);
    return inner.kind === 'if' ? unnested(inner) : inner;
  });
}

/** Whether it pays to end `short` with a jump, so that `long` need not be nested. */
function paysToLeave(short: List, long: List, jump: Jump): boolean {
  if (depthOf(short) > 1 || !completes(short)) return false;
  if (jump.kind === 'break' && isEmpty(short)) return sizeOf(long) > 2;
  return depthOf(long) >= 2 && sizeOf(long) >= 2 * sizeOf(short) + 5;
}

/** `if (!(a < b)) return; rest` reads better as `if (a < b) rest; else return;` while the rest is short. */
function unguarded(list: List): List {
  const at = list.findLastIndex((s) => s.kind === 'if');
  const [s, rest] = [list[at], list.slice(at + 1)];
  if (s?.kind !== 'if' || s.no.length > 0 || completes(s.yes) || costOfFlip(s) > -AWKWARD) return list;
  if (isEmpty(rest) || sizeOf(rest) > 3 || depthOf(rest) > 0) return list;
  if (rest.some((r) => r.kind === 'code' && r.declares.length > 0)) return list;
  const turned = branch(not(s.condition), rest, s.yes);
  return [...list.slice(0, at), ...(completes(rest) ? [turned] : asGuard(turned))];
}

/** The most `if` statements that may stand one at the end of another, where a labelled block would make them a list. */
const MOST_STAIRS = 4;

function stairsOf(s: Statement | undefined): number {
  if (s?.kind !== 'if') return 0;
  const [short, long] = depthOf(s.yes) < depthOf(s.no) ? [s.yes, s.no] : [s.no, s.yes];
  if (depthOf(short) > 1) return 0;
  return stairsOf(long.findLast((inner) => !isNote(inner))) + Number(long !== s.no || !isChained(long));
}

/** What means the same as running off a body of the statement. */
const exitOf = (s: Statement): Jump | undefined =>
  s.kind === 'loop' ? s.target.continue : s.kind === 'block' ? s.target.break : undefined;

/** Prefers an early jump to a long nested branch. `exit` means the same as running off the list. */
export function exitEarly(list: List, exit: Jump | undefined): List {
  const made: Statement[] = [];
  for (const [i, s] of list.entries()) {
    if (s.kind !== 'if') {
      made.push(withLists(s, (body) => exitEarly(body, exitOf(s))));
      continue;
    }
    const isLast = !statementAfter(list, i);
    if (!(isLast && exit) && stairsOf(s) > MOST_STAIRS) {
      const next = list[i + 1];
      const target = new Target('block', next && isNote(next) && next.label ? `before ${next.label}` : 'steps');
      const flat = exitEarly([s], target.break);
      made.push(...(uses(flat, target.break) ? [block(target, flat)] : flat));
      continue;
    }
    // What follows a guard is its other branch. That matters only if the guard is the long one.
    const mayBeGuard = s.no.length === 0 && !completes(s.yes) && s.size > 3;
    const rest = mayBeGuard || isLast ? list.slice(i + 1) : [];
    const isGuard = mayBeGuard && !declaredIn(rest).some((local) => local.pinned);
    const whole = isGuard ? branch(s.condition, s.yes, rest) : s;
    const jump = isGuard || isLast ? exit : undefined;
    const way = jump && [whole, flipped(whole)].find(({ yes, no }) => paysToLeave(yes, no, jump));
    if (way) {
      made.push(branch(way.condition, [...way.yes, jump]), ...exitEarly(way.no, jump));
      return isGuard ? made : [...made, ...rest];
    }
    made.push(withLists(s, (inner) => exitEarly(inner, isLast ? exit : undefined)));
  }
  return unguarded(made);
}
