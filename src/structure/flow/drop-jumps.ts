import { type Condition, not } from './condition.js';
import {
  block,
  type Block,
  branch,
  catchesBreak,
  completes,
  compound,
  declaredIn,
  type If,
  isEmpty,
  isJump,
  isNote,
  type Jump,
  type List,
  listsIn,
  loop,
  only,
  redirect,
  type Statement,
  type Target,
  uses,
  withLists,
} from './tree.js';

/** The jumps that mean the same as running off the end of some statements. */
export type Onward = readonly Jump[];

/** What running off a statement means, given what comes after it. */
export function onwardOf(following: Statement | undefined, onward: Onward): Onward {
  if (!following) return onward;
  if (!isJump(following)) return [];
  return onward.includes(following) ? onward : [following];
}

/** The most guards in a row that are turned into `else`. Each one nests the rest a level deeper. */
const MOST_GUARDS = 12;

const guardsIn = (list: List): number =>
  list.filter((s) => s.kind === 'if' && completes(s.yes) !== completes(s.no)).length;

/** Joins by `||` the guards that follow each other and make the same jump. */
function merged(list: List): List {
  const made: Statement[] = [];
  const jumpOf = (s: If): Statement | undefined =>
    s.no.length === 0 && s.yes.length === 1 ? s.yes.find(isJump) : undefined;
  for (const s of list) {
    const last = made.at(-1);
    if (s.kind !== 'if' || last?.kind !== 'if' || !jumpOf(s) || jumpOf(s) !== jumpOf(last)) made.push(s);
    else made[made.length - 1] = branch({ kind: '||', left: last.condition, right: s.condition }, s.yes);
  }
  return made;
}

/** Moves what follows an `if` into the only branch that reaches it, so that more jumps come last, and can go. */
function sink(list: List): List {
  const sunk = (s: Statement): Statement => (listsIn(s).length > 0 ? withLists(s, sink) : s);
  if (guardsIn(list) > MOST_GUARDS) list = merged(list);
  if (guardsIn(list) > MOST_GUARDS) return list.map(sunk);
  let rest: Statement[] = [];
  let isPinned = false;
  for (let i = list.length - 1; i >= 0; i--) {
    const s = list[i];
    isPinned ||= declaredIn([s]).some((local) => local.pinned);
    if (s.kind === 'if' && rest.length > 0 && !isPinned) rest = absorb(s, rest);
    else rest.unshift(sunk(s));
  }
  return rest;
}

/** `rest` has been through `sink`, and `s` has not. */
function absorb(s: If, rest: List): Statement[] {
  const [yes, no] = [completes(s.yes), completes(s.no)];
  // A lone jump is worth repeating if a labelled block can then go.
  const repeat =
    rest.length === 1 && isJump(rest[0]) && s.jumps.some((j) => j !== rest[0] && j.target.kind === 'block');
  if (yes === no && !(yes && repeat)) return [withLists(s, sink), ...rest];
  const extended = (list: List): List => {
    const last = list.at(-1);
    if (!completes(list)) return sink(list);
    if (list.slice(0, -1).some((inner) => inner.kind === 'if')) return sink([...list, ...rest]);
    return last?.kind === 'if' ? [...sink(list.slice(0, -1)), ...absorb(last, rest)] : [...sink(list), ...rest];
  };
  return [branch(s.condition, extended(s.yes), extended(s.no))];
}

const same = (a: List, b: List): boolean => (isEmpty(a) && isEmpty(b)) || (isJump(only(a)) && only(a) === only(b));

function bothWays({ condition, yes, no }: If): [Condition, List, List][] {
  return [
    [condition, yes, no],
    [not(condition), no, yes],
  ];
}

/** Joins an `if` and the one within it by `&&`, where the failure of either leads to the same place. */
function join(outer: If): List {
  for (const [left, taken, missed] of bothWays(outer)) {
    const inner = taken.at(-1);
    if (inner?.kind !== 'if' || only(taken) !== inner) continue;
    for (const [right, yes, no] of bothWays(inner)) {
      if (!same(missed, no)) continue;
      const joined = branch({ kind: '&&', left, right }, yes, [...missed.filter(isNote), ...no]);
      return [...taken.filter(isNote), ...join(joined)];
    }
  }
  return [outer];
}

/** Leaves a loop or `switch` by its own `break` where that means the same as a jump that needs a label. */
function preferBreak(body: List, target: Target, onward: Onward): List {
  if (!catchesBreak(target)) return body;
  for (const jump of onward) {
    if (jump.target.kind === 'function') continue;
    body = redirect(body, jump, target.break, jump.target.kind === 'block' ? 'everywhere' : 'unnested');
  }
  return body;
}

function dropInBlock({ target, body }: Block, following: Statement | undefined, onward: Onward): List {
  // Of two blocks that end together, one is enough.
  const instead = isJump(following) ? following : onward.find((jump) => jump.target.kind === 'block');
  if (instead) body = redirect(body, target.break, instead, 'everywhere');
  let kept = drop(body, uses(body, target.break) ? [...onward, target.break] : onward);
  // A jump to the end of a loop's body or of the function needs no block.
  if (onward.length > 0) kept = redirect(kept, target.break, onward[0], 'everywhere');
  const first = kept.findIndex((s) => s.jumps.includes(target.break));
  if (first < 0) return kept;
  let from = declaredIn(kept).some((local) => local.pinned) ? 0 : first;
  while (from > 0 && isNote(kept[from - 1])) from--;
  return [...kept.slice(0, from), block(target, kept.slice(from))];
}

function dropIn(s: Statement, following: Statement | undefined, onward: Onward): List {
  switch (s.kind) {
    case 'break':
    case 'continue':
      return onward.includes(s) ? [] : [s];
    case 'if':
      return join(branch(s.condition, drop(s.yes, onward), drop(s.no, onward)));
    case 'block':
      return dropInBlock(s, following, onward);
    case 'loop':
      return [loop(s.target, drop(preferBreak(s.body, s.target, onward), [s.target.continue]))];
    case 'compound': {
      const { target, tails } = s.frame;
      const bodies = s.bodies.map((body, i) =>
        drop(preferBreak(body, target, onward), tails.includes(i) ? onward : []),
      );
      return [compound(s.frame, bodies)];
    }
    default:
      return [s];
  }
}

/** Drops each jump to where control would go anyway, and each block that no jump then leaves. */
function drop(list: List, onward: Onward): List {
  const kept: Statement[] = [];
  let following: Statement | undefined;
  for (let i = list.length - 1; i >= 0; i--) {
    const made = dropIn(list[i], following, onwardOf(following, onward));
    if (!completes(made)) kept.splice(0, kept.length, ...kept.filter(isNote));
    kept.unshift(...made);
    following = made.find((s) => !isNote(s)) ?? following;
  }
  return kept;
}

/** A measure that falls with each improvement. */
function clutter(list: List): number {
  let sum = 0;
  for (const s of list) {
    sum += s.kind === 'block' ? 100 : s.kind === 'if' ? 10 : isJump(s) ? 1 : 0;
    for (const inner of listsIn(s)) sum += clutter(inner);
  }
  return sum;
}

/** Trades jumps for `if` and `else` until none is left that could go. The result nests deeply. */
export function dropJumps(list: List, end: Jump): List {
  for (let before = Infinity; ;) {
    list = drop(sink(list), [end]);
    const after = clutter(list);
    if (after >= before) return list;
    before = after;
  }
}
