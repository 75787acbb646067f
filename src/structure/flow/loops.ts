import { type Condition, not, textOf } from './condition.js';
import { type Onward, onwardOf } from './drop-jumps.js';
import { localsIn } from './text.js';
import {
  completes,
  declaredIn,
  type If,
  isEmpty,
  isJump,
  isNote,
  jumpsIn,
  type List,
  listsIn,
  loop,
  type Loop,
  mentionedIn,
  redirect,
  sizeOf,
  type Statement,
  statementAfter,
  Target,
  uses,
  withLists,
} from './tree.js';

const isGuard = (s: Statement | undefined): s is If => s?.kind === 'if' && s.no.length === 0 && !completes(s.yes);

/** Whether a condition and the statements after it can stand outside the scope of `body`. */
function canLeave(body: List, condition: Condition, after: List): boolean {
  const declared = declaredIn(body);
  if (declared.length === 0) return true;
  const mentioned = mentionedIn(after, new Set(localsIn(textOf(condition))));
  return !declared.some((local) => local.pinned || mentioned.has(local));
}

/** What must follow the loop if a guard's branch is moved out of it; nothing if it cannot be. */
function afterwards({ yes }: If, rest: List, target: Target, onward: Onward): List | undefined {
  const last = yes.findLast((s) => !isNote(s));
  const leaves = isJump(last) && (last === target.break || onward.includes(last));
  const moved = leaves ? yes.toSpliced(yes.lastIndexOf(last), 1) : yes;
  if (uses(moved, target.break) || uses(moved, target.continue)) return undefined;
  return isEmpty(moved) || !uses(rest, target.break) ? moved : undefined;
}

function testedAtTop({ target, body }: Loop, onward: Onward): List | undefined {
  const at = body.findIndex((s) => !isNote(s));
  const [guard, rest] = [body[at], body.slice(at + 1)];
  if (!isGuard(guard)) return undefined;
  const after = afterwards(guard, rest, target, onward);
  if (!after || !canLeave(rest, guard.condition, after)) return undefined;
  return [...body.slice(0, at), loop(target, rest, { at: 'top', condition: not(guard.condition) }), ...after];
}

function testedAtBottom({ target, body }: Loop, onward: Onward): List | undefined {
  const at = body.findLastIndex((s) => !isNote(s));
  const [guard, rest] = [body[at], body.toSpliced(at, 1)];
  if (!isGuard(guard) || uses(rest, target.continue)) return undefined;
  const after = afterwards(guard, rest, target, onward);
  if (!after || !canLeave(rest, guard.condition, after)) return undefined;
  return [loop(target, rest, { at: 'bottom', condition: not(guard.condition) }), ...after];
}

/** Two loops that start at one step arrive here as one. This parts them where the inner is short and simple. */
function withInnerLoop({ target, body }: Loop): Loop | undefined {
  const last = body.at(-1);
  if (last?.kind !== 'if') return undefined;
  const before = body.slice(0, -1);
  const [condition, short, long] =
    sizeOf(last.yes) < sizeOf(last.no) ? [last.condition, last.yes, last.no] : [not(last.condition), last.no, last.yes];
  const repeated = [...before, ...short];
  if (jumpsIn(repeated).length > 0 || !completes(repeated) || sizeOf(repeated) > sizeOf(long)) return undefined;
  if (repeated.some((s) => s.kind === 'loop' || s.depth > 1) || !canLeave(before, condition, long)) return undefined;
  const inner = new Target('loop', target.name);
  if (isEmpty(before)) return loop(target, [...before, loop(inner, short, { at: 'top', condition }), ...long]);
  return isEmpty(short) ? loop(target, [loop(inner, repeated, { at: 'bottom', condition }), ...long]) : undefined;
}

/** A loop that has no use for its own `break` can use it for a jump that would need a label. */
function withPlainBreak(s: Loop): List {
  for (const jump of s.completes ? [] : s.jumps) {
    if (jump.target.kind === 'function') continue;
    const body = redirect(s.body, jump, s.target.break, 'unnested');
    if (uses(body, s.target.break)) return [loop(s.target, body), jump];
  }
  return [s];
}

function shaped(s: Loop, onward: Onward): List {
  const tested = testedAtTop(s, onward) ?? testedAtBottom(s, onward);
  if (tested) return tested;
  const parted = withInnerLoop(s);
  return parted ? shaped(parted, onward) : withPlainBreak(s);
}

/** Turns a guard at the top or the bottom of a loop into the loop's condition. */
export function shapeLoops(list: List, onward: Onward): List {
  return list.flatMap((s, i) => {
    if (listsIn(s).length === 0) return s;
    const after = onwardOf(statementAfter(list, i), onward);
    if (s.kind === 'if') return withLists(s, (inner) => shapeLoops(inner, after));
    if (s.kind === 'block') return withLists(s, (body) => shapeLoops(body, [s.target.break, ...after]));
    if (s.kind === 'loop') return shaped(loop(s.target, shapeLoops(s.body, [s.target.continue])), after);
    return withLists(s, (body) => shapeLoops(body, []));
  });
}
