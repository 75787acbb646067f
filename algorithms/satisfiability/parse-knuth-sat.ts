import { InputError } from 'gotostep';
import { describe, isList, mustBe } from 'gotostep/inputs';
import { linesOf, NOT_TEXT, requireText, type WarningOptions } from '../shared/text-format.js';
import { MAX_CHARACTERS, MAX_CLAUSES } from './parse-dimacs.js';

/** A Map holds little more than 16 million keys. */
const MAX_VARIABLES = 10_000_000;

export interface NamedClauses {
  clauses: number[][];
  /** `names[k - 1]` is the name of variable k. Variables are numbered as they first appear. */
  names: string[];
}

/**
 * Reads the format of Knuth's SAT programs: one clause a line, `x` for a variable and `~x` for its negation. A line that
 * begins with `~` and a space is a comment. Throws an `InputError` that names the line of a fault.
 */
export function parseKnuthSat(text: string, options?: WarningOptions): NamedClauses {
  requireText(text, MAX_CHARACTERS);
  const numbers = new Map<string, number>();
  const clauses: number[][] = [];
  const doubts = new Map<string, string>();
  let allEndWithZero = true;
  for (const [line, content] of linesOf(text)) {
    if (/^~(\s|$)/.test(content)) continue;
    const fail = (fault: string): never => {
      throw new InputError(`line ${line}: ${fault}`);
    };
    if (/[\0\uFFFD]/.test(content)) fail(NOT_TEXT);
    if (/^p\s+cnf\s+\d+\s+\d+/i.test(content)) fail('this is the header of the DIMACS format: use parseDimacs');
    if (clauses.length === MAX_CLAUSES) fail(`there are more than ${MAX_CLAUSES} clauses, the limit`);
    const literalOf = (word: string): number => {
      const name = word[0] === '~' ? word.slice(1) : word;
      if (name === '') fail('"~" stands alone: put it right before a name, or first on the line for a comment');
      if (name[0] === '~') fail(`${describe(word)} is not a literal: a name cannot begin with "~"`);
      if (!numbers.has(name)) {
        if (numbers.size === MAX_VARIABLES) fail(`there are more than ${MAX_VARIABLES} variables, the limit`);
        numbers.set(name, numbers.size + 1);
        // Such names are legal, but are more often another format's negation, comment or separator.
        const sign = /^[-!¬](?=.)|^(#|\/\/|\||∨)$|[,;]$/.exec(name)?.[0];
        if (sign && !doubts.has(sign)) {
          doubts.set(
            sign,
            `line ${line}: ${describe(name)} is taken as a name: only "~" negates, or begins a comment, and only spaces part literals`,
          );
        }
      }
      return name === word ? numbers.get(name)! : -numbers.get(name)!;
    };
    clauses.push(content.split(/\s+/).map(literalOf));
    allEndWithZero &&= /\s0$/.test(content);
  }
  if (clauses.length === 0) doubts.set('', 'there is no clause: the file may be cut short');
  else if (allEndWithZero) doubts.set('', 'every clause ends with "0", which in this format is the name of a variable');
  for (const doubt of doubts.values()) options?.onWarning?.(doubt);
  return { clauses, names: [...numbers.keys()] };
}

/** A solver's answer in the names that `parseKnuthSat` gave: `[1, -2]` may be `['x', '~y']`. No answer stays as it is. */
export function nameLiterals<None extends null | undefined = never>(
  literals: ArrayLike<number> | None,
  names: readonly string[],
): string[] | None {
  if (literals === null || literals === undefined) return literals;
  if (!isList(literals)) throw new InputError(mustBe('literals', 'a list of literals', literals));
  if (!Array.isArray(names)) throw new InputError(mustBe('names', 'the list that parseKnuthSat gives', names));
  return Array.from(literals as ArrayLike<number>, (literal, i) => {
    const name = typeof literal === 'number' ? names[Math.abs(literal) - 1] : undefined;
    if (name !== undefined) return literal < 0 ? `~${name}` : name;
    throw new InputError(mustBe(`literals[${i}]`, `one of the ${names.length} variables, or its negation`, literal));
  });
}

/** Whether a text is in this format and not in DIMACS, whose comments look like clauses that begin with `c`. */
export function isKnuthSat(text: string): boolean {
  let [words, hasClause, areNames, hasTilde] = [0, false, true, false];
  for (const [, content] of linesOf(text)) {
    if (/^p\s+\w?cnf\b/i.test(content)) return false;
    const code = content.replace(/^c.*|\sc(\s.*|$)/is, '');
    if (/(?<!\S)~/.test(code)) return true;
    hasClause ||= /^[-+−\d\s]*$/.test(code) && /(?<!\S)0\s*$/.test(code);
    hasTilde ||= /(?<!\S)~\S/.test(content);
    // With no negation at all, only words that could be nothing else count, and not a comment's prose.
    areNames &&= !/^c(\s|$)|(?<!\S)[^\p{L}\s]|[^\p{L}\d_\s]/iu.test(content);
    words += /\s/.test(content) ? 2 : 1;
  }
  return hasTilde ? !hasClause : areNames && words > 1;
}
