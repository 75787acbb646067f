import { type Condition, textOf } from './condition.js';
import { type Local, localsIn, type Text } from './text.js';

/** Statements never change, so each works these out once, when it is made. */
interface Facts {
  /** The number of statements, itself included. Comments and bare blocks count for nothing. */
  readonly size: number;
  readonly depth: number;
  /** Whether control can run off its end. In doubt, true. */
  readonly completes: boolean;
  /** The jumps that leave it. */
  readonly jumps: readonly Jump[];
}

export interface Note extends Facts {
  readonly kind: 'note';
  readonly comment: string;
  /** If it heads a step, that step's place in the definition, and its label. */
  readonly step?: number;
  readonly label?: string;
}

/** A statement that holds no jump to another step. */
export interface Code extends Facts {
  readonly kind: 'code';
  readonly text: Text;
  readonly declares: readonly Local[];
}

/** A step's way out, by number. Nesting replaces each one. */
export interface Goto extends Facts {
  readonly kind: 'goto';
  readonly exit: number;
}

export interface Jump extends Facts {
  readonly kind: 'break' | 'continue';
  readonly target: Target;
}

export interface If extends Facts {
  readonly kind: 'if';
  readonly condition: Condition;
  readonly yes: List;
  readonly no: List;
}

export interface Loop extends Facts {
  readonly kind: 'loop';
  readonly target: Target;
  readonly body: List;
  readonly test?: { readonly at: 'top' | 'bottom'; readonly condition: Condition };
}

export interface Block extends Facts {
  readonly kind: 'block';
  readonly target: Target;
  readonly body: List;
}

/** A step's own loop, `switch`, `try` or labelled statement, apart from the statements in it. */
export interface Frame {
  readonly target: Target;
  /** The text before each body, and after the last. */
  readonly texts: readonly Text[];
  readonly declares: readonly Local[];
  /** The bodies whose end is the end of the whole statement. */
  readonly tails: readonly number[];
  /** Whether it can complete even if those do not. */
  readonly open: boolean;
  /** Whether no other code may move into it, as into a `try`. */
  readonly sealed: boolean;
}

export interface Compound extends Facts {
  readonly kind: 'compound';
  readonly frame: Frame;
  readonly bodies: readonly List[];
}

export type Statement = Note | Code | Goto | Jump | If | Loop | Block | Compound;
export type List = readonly Statement[];

const NONE: readonly never[] = [];

/** Something to leave or repeat. It owns its two jumps, so equal jumps are identical. A function's `break` returns. */
export class Target {
  readonly break: Jump = this.jump('break');
  readonly continue: Jump = this.jump('continue');

  constructor(
    readonly kind: 'loop' | 'switch' | 'block' | 'function',
    /** What to call its label, should it need one. */
    readonly name: string,
  ) {}

  private jump(kind: Jump['kind']): Jump {
    const jumps: Jump[] = [];
    jumps.push({ kind, target: this, size: 1, depth: 0, completes: false, jumps });
    return jumps[0];
  }
}

export function sizeOf(list: List): number {
  let size = 0;
  for (const statement of list) size += statement.size;
  return size;
}

export function depthOf(list: List): number {
  let depth = 0;
  for (const statement of list) depth = Math.max(depth, statement.depth);
  return depth;
}

export function completes(list: List): boolean {
  return list.every((statement) => statement.completes);
}

export function jumpsIn(list: List, except?: Target): Jump[] {
  const jumps: Jump[] = [];
  for (const statement of list) {
    for (const jump of statement.jumps) if (jump.target !== except && !jumps.includes(jump)) jumps.push(jump);
  }
  return jumps;
}

export function uses(list: List, jump: Jump): boolean {
  return list.some((statement) => statement.jumps.includes(jump));
}

export const isNote = (statement: Statement): statement is Note => statement.kind === 'note';

export const isJump = (statement: Statement | undefined): statement is Jump =>
  statement?.kind === 'break' || statement?.kind === 'continue';

export const isEmpty = (list: List): boolean => list.every(isNote);

/** The next statement in a list, comments aside. */
export function statementAfter(list: List, index: number): Statement | undefined {
  while (list[++index]?.kind === 'note');
  return list[index];
}

/** The statement in a list that holds just one, comments aside. */
export function only(list: List): Statement | undefined {
  const first = list.find((statement) => !isNote(statement));
  return first && list.indexOf(first) === list.findLastIndex((statement) => !isNote(statement)) ? first : undefined;
}

export function note(comment: string, step?: number, label?: string): Note {
  return { kind: 'note', comment, step, label, size: 0, depth: 0, completes: true, jumps: NONE };
}

export function code(text: Text, facts: Partial<Pick<Code, 'size' | 'depth' | 'completes' | 'declares'>> = {}): Code {
  const { size = 1, depth = 0, completes = true, declares = NONE } = facts;
  return { kind: 'code', text, declares, size, depth, completes, jumps: NONE };
}

export function goto(exit: number): Goto {
  return { kind: 'goto', exit, size: 1, depth: 0, completes: false, jumps: NONE };
}

/** Whether an `else` branch is written `else if`. */
export const isChained = (no: List): boolean => no.length === 1 && no[0].kind === 'if';

export function branch(condition: Condition, yes: List, no: List = NONE): If {
  return {
    kind: 'if',
    condition,
    yes,
    no,
    size: 1 + sizeOf(yes) + sizeOf(no),
    depth: Math.max(1 + depthOf(yes), (isChained(no) ? 0 : 1) + depthOf(no)),
    completes: completes(yes) || completes(no),
    jumps: jumpsIn([...yes, ...no]),
  };
}

export function loop(target: Target, body: List, test?: Loop['test']): Loop {
  return {
    kind: 'loop',
    target,
    body,
    test,
    size: 1 + sizeOf(body),
    depth: 1 + depthOf(body),
    completes: test !== undefined || uses(body, target.break),
    jumps: jumpsIn(body, target),
  };
}

export function block(target: Target, body: List): Block {
  return {
    kind: 'block',
    target,
    body,
    size: sizeOf(body),
    depth: 1 + depthOf(body),
    completes: completes(body) || uses(body, target.break),
    jumps: jumpsIn(body, target),
  };
}

export function compound(frame: Frame, bodies: readonly List[]): Compound {
  const all = bodies.flat();
  return {
    kind: 'compound',
    frame,
    bodies,
    size: 1 + sizeOf(all),
    depth: 1 + depthOf(all),
    completes: frame.open || frame.tails.some((i) => completes(bodies[i])) || uses(all, frame.target.break),
    jumps: jumpsIn(all, frame.target),
  };
}

export function listsIn(s: Statement): readonly List[] {
  if (s.kind === 'if') return [s.yes, s.no];
  if (s.kind === 'loop' || s.kind === 'block') return [s.body];
  return s.kind === 'compound' ? s.bodies : NONE;
}

/** The statement with each list in it changed. */
export function withLists(s: Statement, change: (list: List, index: number) => List): Statement {
  if (s.kind === 'if') return branch(s.condition, change(s.yes, 0), change(s.no, 1));
  if (s.kind === 'loop') return loop(s.target, change(s.body, 0), s.test);
  if (s.kind === 'block') return block(s.target, change(s.body, 0));
  return s.kind === 'compound' ? compound(s.frame, s.bodies.map(change)) : s;
}

export function targetOf(s: Statement): Target | undefined {
  return s.kind === 'compound' ? s.frame.target : s.kind === 'loop' || s.kind === 'block' ? s.target : undefined;
}

/** Whether a `break` without a label stops at it. */
export const catchesBreak = (target: Target | undefined): boolean =>
  target?.kind === 'loop' || target?.kind === 'switch';

/** Replaces one jump by another: everywhere, or only outside nested loops and switches. */
export function redirect(list: List, from: Jump, to: Jump, where: 'everywhere' | 'unnested'): List {
  if (!uses(list, from)) return list;
  return list.map((s) => {
    if (s === from) return to;
    if (!s.jumps.includes(from) || (where === 'unnested' && catchesBreak(targetOf(s)))) return s;
    // To return is to work out the result, and that is other code.
    if (s.kind === 'compound' && s.frame.sealed && to.target.kind === 'function') return s;
    return withLists(s, (inner) => redirect(inner, from, to, where));
  });
}

export function declaredIn(list: List): Local[] {
  return list.flatMap((s) => (s.kind === 'code' ? s.declares : NONE));
}

/** Every local that the statements mention, at any depth. */
export function mentionedIn(list: List, found = new Set<Local>()): Set<Local> {
  for (const s of list) {
    const condition = s.kind === 'if' ? s.condition : s.kind === 'loop' ? s.test?.condition : undefined;
    const text = s.kind === 'code' ? s.text : s.kind === 'compound' ? s.frame.texts.flat() : NONE;
    for (const local of localsIn(condition ? textOf(condition) : text)) found.add(local);
    for (const inner of listsIn(s)) mentionedIn(inner, found);
  }
  return found;
}
