import type { Frame } from '../core/frames.js';
import { readCell } from './cells.js';
import { isObject, kindOf } from './kinds.js';

// No program can look into a closure. Its text, beside the text of the function that made it, is all there is to go by.

const KEYWORDS =
  /^(async|await|break|case|const|continue|delete|do|else|false|for|function|get|if|in|instanceof|let|new|null|of|return|set|switch|this|throw|true|typeof|undefined|var|void|while|yield|Array|BigInt|Infinity|Map|Math|Number|Object|Set|String|__name)$/;

const WRITES = /\+\+|--|[^=!<>]=[^=>]/;

const textOf = (f: unknown): string => Function.prototype.toString.call(f);

/** The names in a text, but for those of fields after a dot. */
const namesIn = (text: string): string[] =>
  (text.match(/(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? []).filter(
    (name) => !KEYWORDS.test(name),
  );

/** The names of a function's parameters, one list for each. */
const parametersOf = (text: string): string[][] =>
  (/^(?:[^(=]*\(([^)]*)\)|([^=]*)=>)/.exec(text)?.slice(1).join('') ?? '').split(',').map(namesIn);

/** The names that a function uses beside its parameters. A method begins with its own name, which is no variable. */
function freeNames(text: string): string[] {
  const own = parametersOf(text).flat();
  return namesIn(text.replace(/^[\p{ID_Continue}$\s*]*\(/u, '(')).filter((name) => !own.includes(name));
}

/** Each use of a name, with the signs before and after it. */
function usesOf(name: string, text: string): { before: string; after: string }[] {
  const pattern = new RegExp(`(?<![\\p{ID_Continue}$.])${name.replaceAll('$', '\\$')}(?![\\p{ID_Continue}$])`, 'gu');
  return [...text.matchAll(pattern)].map(({ index }) => ({
    before: text.slice(0, index).trimEnd(),
    after: text.slice(index + name.length).trimStart(),
  }));
}

/** Whether a name is only reckoned with, as in `sign * (x - y)`, and so stands for a single value. */
const isOnlyOperand = (name: string, text: string): boolean =>
  usesOf(name, text).every(
    ({ before, after }) =>
      /^([-+*/%<>^]|\?[^.?])/.test(after) || (/([-+*/%<^]|[^=]>)$/.test(before) && !/^[.[(?]/.test(after)),
  );

const isDeclared = (name: string, text: string): boolean =>
  usesOf(name, text).some(({ before }) => /\b(const|let|var)(\s*|\b[^;]*[,{[:])$/.test(before.slice(-200)));

const outerNames = (f: unknown): string[] =>
  [...new Set(freeNames(textOf(f)))].filter((name) => !isDeclared(name, textOf(f)));

/** Whether a function's text shows for certain that it uses nothing from the place where it was made. */
export function isSelfContained(f: unknown): boolean {
  const text = textOf(f).replace(/^(?:[gs]et|function) +[\p{ID_Continue}$]+\s*\(/u, '(');
  const isArrow = /^(\([^)]*\)|[\p{ID_Continue}$]+)\s*=>/u.test(text);
  // A default value would pass for a parameter, and a variable named `set` for a keyword.
  const misleads = /^[^(=]*\([^)]*[=[{]|(?<![.\w])(get|set|of|async)\b/.test(text);
  return !misleads && freeNames(text).length === 0 && !(isArrow && /\b(this|super)\b/.test(text));
}

/** Whether a function assigns to a variable that is not its own. */
export const setsOuterVariable = (f: unknown): boolean =>
  outerNames(f).some((name) =>
    usesOf(name, textOf(f)).some(
      ({ before, after }) =>
        /^(\+\+|--|[-+*/%|&^?]*=[^=>])/.test(after) || (/(\+\+|--)$/.test(before) && !/^[.[]/.test(after)),
    ),
  );

const CHANGING_METHOD = /^\.(push|pop|shift|unshift|splice|fill|sort|reverse|set|add|delete|clear)\(/;

const stateful = new Map<string, boolean>();

/** Whether a function plainly changes something that it knows from where it was written. */
export function keepsState(f: unknown): boolean {
  const text = textOf(f);
  if (!stateful.has(text)) {
    const changes = (name: string): boolean => usesOf(name, text).some(({ after }) => CHANGING_METHOD.test(after));
    stateful.set(text, setsOuterVariable(f) || outerNames(f).some(changes));
  }
  return stateful.get(text)!;
}

/** Whether a function looks as if it changes an object that it knows from where it was written. */
export const changesOuterObject = (f: unknown): boolean =>
  outerNames(f).some((name) =>
    usesOf(name, textOf(f)).some(
      ({ after }) => CHANGING_METHOD.test(after) || (/^[.[]/.test(after) && WRITES.test(textOf(f))),
    ),
  );

const ACCESS = /^(\[|\.(at|push|pop|shift|unshift|splice|get|set|has|add|delete)\()/;

/** A list, map or set that a function uses, and knows from where it was written. */
export function outerContainer(f: unknown): string | undefined {
  // A minifier may break a line after a dot.
  const text = textOf(f)
    .replace(/\/\/.*|\/\*[^]*?\*\/|'(\\.|[^'\\])*'|"(\\.|[^"\\])*"/g, ' ')
    .replace(/\.\s+/g, '.');
  const isAccessed = (name: string): boolean => usesOf(name, text).some(({ after }) => ACCESS.test(after));
  // The parameters of a function inside it are its own too.
  const inner = [...text.matchAll(/(\([^()]*\)|[\w$]+)\s*=>|\bfunction\b[^(]*\([^()]*\)/g)].flatMap(([all]) =>
    namesIn(all),
  );
  return freeNames(text).find((name) => isAccessed(name) && !isDeclared(name, text) && !inner.includes(name));
}

/** The names of a function's plain parameters, by place. */
export const parameterNames = (f: unknown): (string | undefined)[] => parametersOf(textOf(f)).map(([name]) => name);

/** How often a function's text names something, other than as a field. */
export const mentionsOf = (name: string, f: unknown): number =>
  usesOf(name, textOf(f)).filter(({ after }) => !after.startsWith(':')).length;

/** Whether `setup` and the steps both name something outside them, which the steps might reach past the state. */
export function sharesOuterName({ setup, nodes, result, yields }: Frame['algorithm']): boolean {
  const names = outerNames(setup).filter((name) =>
    usesOf(name, textOf(setup)).some(({ after }) => !after.startsWith(':')),
  );
  const steps = [...nodes.map(({ body }) => body), result, yields].filter((f) => f !== undefined);
  return steps.some((f) => outerNames(f).some((name) => names.includes(name)));
}

/** The variables of a maker through which one of its closures could reach the state, or keep a state of its own. */
function exposed(maker: string, closure: string, args: readonly unknown[] | undefined): string[] {
  const rest = maker.replace(closure, '');
  const parameters = parametersOf(maker);
  const isPlain = args && /^[^{[]*$/.test(/^[^)]*/.exec(maker)![0]) && !maker.includes('...');
  const harmless =
    isPlain && !WRITES.test(closure) ? parameters.flatMap((names, i) => (isObject(args[i]) ? [] : names)) : [];
  const variables = /\b(const|let|var|function|class)\b/.test(rest.slice(1)) ? namesIn(rest) : parameters.flat();
  return variables.filter((name) => !harmless.includes(name));
}

/**
 * Whether a function that was written inside these frames' `setup` or phases uses a variable of the place that made it,
 * and so would not follow a copy of the state. Of a function that was written elsewhere, nothing is known. The first frame is
 * the outermost.
 */
export function holdsState(f: unknown, frames: readonly Pick<Frame, 'algorithm' | 'args'>[]): boolean | undefined {
  // What the caller passed in, alone or among options, was made before the state was.
  const holds = (arg: unknown): boolean =>
    isObject(arg) && kindOf(arg) === 'record' && Object.keys(arg).some((key) => readCell(arg, key) === f);
  if (frames[0].args?.some((arg) => arg === f || holds(arg))) return false;
  const text = textOf(f);
  const used = freeNames(text);
  // An arrow function's `this` is the object that made it, and not a copy of that.
  if (/^(async\s*)?(\(|[\p{ID_Continue}$]+\s*=>)/u.test(text) && /\b(this|super)\b/.test(text)) return true;
  if (used.length === 0) return false;
  for (const { algorithm, args } of frames) {
    for (const maker of [algorithm.setup, ...algorithm.nodes.map(({ body }) => body)]) {
      if (maker === f || !textOf(maker).includes(text)) continue;
      const variables = exposed(textOf(maker), text, maker === algorithm.setup ? args : undefined);
      const isFixed = !/\b(let|var)\b/.test(textOf(maker)) && !WRITES.test(text);
      return used.some((name) => variables.includes(name) && !(isFixed && isOnlyOperand(name, text)));
    }
  }
  return undefined;
}
