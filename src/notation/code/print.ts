// Code as text. A dialect says how names and strings are written: for people in `translate`, or as mere indices in
// `compile`, so that nothing of a text ever reaches the engine as source.
import { END } from '../../core/phase.js';
import type { Span } from '../reading.js';
import { type Action, alwaysLeaves, type Code, type Goto, type Helper, type Lambda, type Sign } from './code.js';

export interface Dialect {
  /** `.name` or `[name]`. */
  member(name: string): string;
  key(name: string): string;
  local(name: string): string;
  string(text: string): string;
  helper(name: Helper, type: string | undefined): string;
  parameter(name: string, type: string | undefined): string;
  /** The value that a phase returns for a jump. */
  jump(jump: Goto): string;
  comment(at: Span): string[];
  /** What begins each function, and each turn of a loop. */
  readonly entry?: string;
  turn?(body: readonly Action[]): string;
  /** What to write for a comparison of keys, given its text. */
  comparison?(text: string): string;
}

const RANKS: Record<Sign, number> = {
  '||': 3,
  '&&': 4,
  '|': 5,
  '^': 6,
  '&': 7,
  '===': 8,
  '!==': 8,
  '<': 9,
  '<=': 9,
  '>': 9,
  '>=': 9,
  '+': 11,
  '-': 11,
  '*': 12,
  '/': 12,
};
const [CHOICE, UNARY, TIGHTEST] = [2, 14, 17];
const WIDTH = 120;

export const indented = (lines: readonly string[]): string[] =>
  lines.flatMap((line) => line.split('\n')).map((line) => (line ? `  ${line}` : line));

/** A list on one line if it is short, and else with a line for each item. */
export function bracketed(open: string, items: readonly string[], close: string, most: number = WIDTH - 20): string {
  const flat = items.join(', ');
  if (items.length === 0) return open + close;
  if (flat.length <= most && !flat.includes('\n')) return open === '{' ? `{ ${flat} }` : open + flat + close;
  return [open, ...indented(items.map((item) => `${item},`)), close].join('\n');
}

function rankOf(code: Code): number {
  if (code.op === 'binary') return RANKS[code.sign];
  if (code.op === 'choice' || code.op === 'function') return CHOICE;
  return code.op === 'not' || (code.op === 'literal' && (code.value as number) < 0) ? UNARY : TIGHTEST;
}

/** The same actions, with no `else` after a branch that returns. */
const flattened = (actions: readonly Action[]): Action[] =>
  actions.flatMap((action) =>
    action.op === 'if' && alwaysLeaves(action.yes) ? [{ ...action, no: [] }, ...flattened(action.no)] : [action],
  );

export class Printer {
  constructor(private readonly dialect: Dialect) {}

  code(code: Code, least: number = 0): string {
    const text = this.bare(code);
    if ('comparesKeys' in code && code.comparesKeys && this.dialect.comparison) return this.dialect.comparison(text);
    return rankOf(code) < least ? `(${text})` : text;
  }

  private bare(code: Code): string {
    const { dialect } = this;
    switch (code.op) {
      case 'literal':
        return typeof code.value === 'string'
          ? dialect.string(code.value)
          : `${code.value}${typeof code.value === 'bigint' ? 'n' : ''}`;
      case 'variable':
        return `s${dialect.member(code.name)}`;
      case 'local':
        return dialect.local(code.name);
      case 'element':
        return `${this.code(code.of, TIGHTEST)}[${this.code(code.at)}]`;
      case 'member':
        return this.code(code.of, TIGHTEST) + dialect.member(code.name);
      case 'helper':
        return `${dialect.helper(code.name, code.type)}(${code.args.map((arg) => this.code(arg)).join(', ')})`;
      case 'binary': {
        const rank = RANKS[code.sign];
        // Bit operations get parentheses around anything else, which few readers could do without.
        const [left, right] =
          rank >= 5 && rank <= 7
            ? [UNARY, UNARY]
            : [rank === 8 || rank === 9 ? 10 : rank === 3 ? 5 : rank, rank === 3 ? 5 : rank + 1];
        const isChain = code.left.op === 'binary' && code.left.sign === code.sign && rank !== 8 && rank !== 9;
        return `${this.code(code.left, isChain ? rank : left)} ${code.sign} ${this.code(code.right, rank === 8 ? 10 : right)}`;
      }
      case 'not':
        return `!${this.code(code.of, UNARY)}`;
      case 'choice':
        return `${this.code(code.test, CHOICE + 1)} ? ${this.code(code.yes, CHOICE + 1)} : ${this.code(code.no, CHOICE)}`;
      case 'list':
        return bracketed(
          '[',
          code.items.map((item) => this.code(item)),
          ']',
        );
      case 'record':
        return bracketed(
          '{',
          code.fields.map(([name, field]) => this.field(name, field)),
          '}',
        );
      case 'function':
        return this.lambda(code);
    }
  }

  private field(name: string, value: Code): string {
    const [key, text] = [this.dialect.key(name), this.code(value)];
    return key === text && value.op === 'local' ? key : `${key}: ${text}`;
  }

  lambda({ parameters, body }: Omit<Lambda, 'op'>): string {
    const head = `(${parameters.map(([name, type]) => this.dialect.parameter(name, type)).join(', ')}) =>`;
    const [only] = body;
    if (body.length === 1 && only.op === 'return')
      return `${head} ${only.value.op === 'record' ? `(${this.code(only.value)})` : this.code(only.value)}`;
    return [`${head} {`, ...indented(this.begunWith(this.dialect.entry, body)), '}'].join('\n');
  }

  private assignment(target: Code, value: Code): string {
    const name = this.code(target);
    const isOwn =
      value.op === 'binary' &&
      /^[-+*/]$/.test(value.sign) &&
      /^(variable|local)$/.test(target.op) &&
      this.code(value.left) === name;
    return isOwn ? `${name} ${value.sign}= ${this.code(value.right)}` : `${name} = ${this.code(value)}`;
  }

  /** `following` is the label that a phase need not name, where nothing is left to do after these actions. */
  actions(nested: readonly Action[], following?: string): string[] {
    const actions = flattened(nested);
    const last = actions.findLastIndex(({ op }) => op !== 'comment');
    // A comment that follows the last jump is printed before it.
    const ordered = actions[last]?.op === 'goto' ? [...actions.toSpliced(last, 1), actions[last]] : actions;
    const end = ordered.findLastIndex(({ op }) => op !== 'comment');
    return ordered.flatMap((action, i) => this.action(action, i === end ? following : undefined));
  }

  private block(head: string, body: readonly string[], isBraced: boolean = false): string[] {
    const isShort =
      body.length === 1 && !/^(if|for|while|\/\/|const)|\n/.test(body[0]) && head.length + body[0].length < WIDTH - 10;
    return isShort && !isBraced ? [`${head} ${body[0]}`] : [`${head} {`, ...indented(body), '}'];
  }

  private begunWith(line: string | undefined, body: readonly Action[]): string[] {
    return [...(line ? [line] : []), ...this.actions(body)];
  }

  private loopBody(body: readonly Action[]): string[] {
    return this.begunWith(this.dialect.turn?.(body), body);
  }

  private action(action: Action, following?: string): string[] {
    switch (action.op) {
      case 'assign': {
        const { targets, value, isParallel } = action;
        if (isParallel) return [`[${targets.map((one) => this.code(one)).join(', ')}] = ${this.code(value)};`];
        return [
          `${targets.length === 1 ? this.assignment(targets[0], value) : [...targets, value].map((one) => this.code(one)).join(' = ')};`,
        ];
      }
      case 'const':
        return [`const ${this.dialect.local(action.name)} = ${this.code(action.value)};`];
      case 'do':
        if (/^(literal|variable|local)$/.test(action.value.op)) return [];
        return [`${action.value.op === 'helper' ? '' : 'void '}${this.code(action.value, UNARY)};`];
      case 'return':
        return [`return ${this.code(action.value)};`];
      case 'push':
        return [`${this.code(action.stack)}.push(${this.code(action.value)});`];
      case 'visit':
        return ['visit();'];
      case 'comment':
        return this.dialect.comment(action.at);
      case 'throw':
        return [`throw new Error(${this.dialect.string(action.message)});`];
      case 'goto':
        return action.label === following && following !== END && !action.callee
          ? []
          : [`return ${this.dialect.jump(action)};`];
      case 'while': {
        const test = `while (${this.code(action.test)})`;
        return action.atLeastOnce
          ? ['do {', ...indented(this.loopBody(action.body)), `} ${test};`]
          : this.block(test, this.loopBody(action.body));
      }
      case 'for': {
        const { counter, first, test, next, body } = action;
        const start = `${counter.op === 'local' ? 'let ' : ''}${this.code(counter)} = ${this.code(first)}`;
        return this.block(`for (${start}; ${this.code(test)}; ${this.assignment(counter, next)})`, this.loopBody(body));
      }
      case 'if': {
        const [yes, no] = [action.yes, action.no].map((branch) =>
          this.actions(branch, branch.length > 1 ? following : undefined),
        );
        const head = `if (${this.code(action.test)})`;
        if (no.length === 0) return this.block(head, yes);
        if (yes.length === 0 && action.resumes) return this.block(`if (!${this.code(action.test, UNARY)})`, no);
        const isChain = flattened(action.no).length === 1 && action.no[0].op === 'if';
        const rest = isChain ? [`else ${no[0]}`, ...no.slice(1)] : this.block('else', no);
        const first = this.block(head, yes, rest[0].endsWith('{'));
        if (first.length === 1) return [...first, ...rest];
        const braced = isChain ? rest : this.block('else', no, true);
        return [...first.slice(0, -1), `} ${braced[0]}`, ...braced.slice(1)];
      }
    }
  }
}
