// The little of JavaScript that a text comes to. All that the notation means has been settled by now, so that printing
// this as TypeScript and running it as it stands are both plain work.
import type { Span } from '../reading.js';
import type * as runtime from '../runtime/index.js';

export type Helper = keyof typeof runtime | `Math.${'floor' | 'abs' | 'sign'}` | 'Number' | 'BigInt' | 'Array';

export type Sign = '+' | '-' | '*' | '/' | '&' | '|' | '^' | '===' | '!==' | '<' | '<=' | '>' | '>=' | '&&' | '||';

interface Counted {
  /** Whether it is a comparison of keys, of which a compiled text tells whoever counts costs. */
  readonly comparesKeys?: boolean;
}

export type Code =
  | { readonly op: 'literal'; readonly value: number | bigint | string | boolean | null | undefined }
  /** A field of the state. */
  | { readonly op: 'variable'; readonly name: string }
  | { readonly op: 'local'; readonly name: string }
  | { readonly op: 'element'; readonly of: Code; readonly at: Code }
  | { readonly op: 'member'; readonly of: Code; readonly name: string }
  /** `type` is the type argument, which only TypeScript sees. */
  | ({ readonly op: 'helper'; readonly name: Helper; readonly args: readonly Code[]; readonly type?: string } & Counted)
  | ({ readonly op: 'binary'; readonly sign: Sign; readonly left: Code; readonly right: Code } & Counted)
  | { readonly op: 'not'; readonly of: Code }
  | { readonly op: 'choice'; readonly test: Code; readonly yes: Code; readonly no: Code }
  | { readonly op: 'list'; readonly items: readonly Code[] }
  | { readonly op: 'record'; readonly fields: readonly (readonly [string, Code])[] }
  | Lambda;

export interface Lambda {
  readonly op: 'function';
  /** Each with its type. The state is `s`. */
  readonly parameters: readonly (readonly [name: string, type?: string])[];
  readonly body: readonly Action[];
}

export interface Goto {
  readonly op: 'goto';
  readonly label: string;
  /** The algorithm to perform first. */
  readonly callee?: string;
  /** Whether it goes back to a step for the next turn of that step's loop. */
  readonly resumes?: boolean;
  /** The words that ask for it. */
  readonly at?: Span;
}

export type Action =
  | Goto
  /** `a = b = value`, or with `isParallel`, `[a, b] = value`. */
  | { readonly op: 'assign'; readonly targets: readonly Code[]; readonly value: Code; readonly isParallel?: boolean }
  | { readonly op: 'const'; readonly name: string; readonly value: Code }
  | { readonly op: 'do' | 'return'; readonly value: Code }
  | { readonly op: 'push'; readonly stack: Code; readonly value: Code }
  /** With `resumes`, `yes` is taken just when a jump that resumes has led here. */
  | {
      readonly op: 'if';
      readonly test: Code;
      readonly yes: readonly Action[];
      readonly no: readonly Action[];
      readonly resumes?: boolean;
    }
  | { readonly op: 'while'; readonly test: Code; readonly body: readonly Action[]; readonly atLeastOnce: boolean }
  | {
      readonly op: 'for';
      readonly counter: Code;
      readonly first: Code;
      readonly test: Code;
      readonly next: Code;
      readonly body: readonly Action[];
    }
  | { readonly op: 'visit' }
  | { readonly op: 'comment'; readonly at: Span }
  /** Stands for a sentence that was not understood. */
  | { readonly op: 'throw'; readonly message: string };

export const literal = (value: (Code & { op: 'literal' })['value']): Code => ({ op: 'literal', value });
export const variable = (name: string): Code => ({ op: 'variable', name });
export const local = (name: string): Code => ({ op: 'local', name });
export const helper = (name: Helper, ...args: Code[]): Code => ({ op: 'helper', name, args });
export const binary = (left: Code, sign: Sign, right: Code): Code => ({ op: 'binary', sign, left, right });
export const list = (items: readonly Code[]): Code => ({ op: 'list', items });
export const record = (fields: readonly (readonly [string, Code])[]): Code => ({ op: 'record', fields });
export const lengthOf = (of: Code): Code => ({ op: 'member', of, name: 'length' });
export const assign = (target: Code, value: Code): Action => ({ op: 'assign', targets: [target], value });
export const when = (test: Code, yes: readonly Action[], no: readonly Action[] = []): Action => ({
  op: 'if',
  test,
  yes,
  no,
});

const OPPOSITES: Partial<Record<Sign, Sign>> = {
  '===': '!==',
  '!==': '===',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
};

/** No value of a text is ever NaN, so a relation has an opposite. */
export function not(of: Code): Code {
  if (of.op === 'not') return of.of;
  return of.op === 'binary' && OPPOSITES[of.sign] ? { ...of, sign: OPPOSITES[of.sign]! } : { op: 'not', of };
}

/** Plain data as code. */
export function quoted(value: unknown): Code {
  if (Array.isArray(value)) return list(value.map(quoted));
  if (typeof value !== 'object' || value === null) return literal(value as null);
  if ('op' in value && typeof value.op === 'string') return value as Code;
  return record(
    Object.entries(value).flatMap(([name, part]) => (part === undefined ? [] : [[name, quoted(part)] as const])),
  );
}

/** Calls `meet` with each action, those inside others too. */
export function eachAction(actions: readonly Action[], meet: (action: Action) => void): void {
  for (const action of actions) {
    meet(action);
    if (action.op === 'if') [action.yes, action.no].forEach((branch) => eachAction(branch, meet));
    else if (action.op === 'while' || action.op === 'for') eachAction(action.body, meet);
  }
}

export function jumpsOf(actions: readonly Action[]): Goto[] {
  const jumps: Goto[] = [];
  eachAction(actions, (action) => void (action.op === 'goto' && jumps.push(action)));
  return jumps;
}

export function alwaysLeaves(actions: readonly Action[]): boolean {
  const last = actions.findLast(({ op }) => op !== 'comment');
  return last?.op === 'if'
    ? alwaysLeaves(last.yes) && alwaysLeaves(last.no)
    : last?.op === 'goto' || last?.op === 'return';
}

/** Where a phase may go, in the order of the phases, given each one's place. */
export function targetsOf(actions: readonly Action[], places: ReadonlyMap<string, number>): string[] {
  const labels = new Set(jumpsOf(actions).map(({ label }) => label));
  return [...labels].sort((a, b) => (places.get(a) ?? places.size) - (places.get(b) ?? places.size));
}
