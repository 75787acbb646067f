import { InputError } from 'gotostep';
import { type OrIndex, settingOf } from '../shared/added-options.js';
import { describe } from 'gotostep/inputs';
import { NOT_TEXT, requireText, type WarningOptions } from '../shared/text-format.js';
import type { Clauses } from './formula.js';

export const MAX_CHARACTERS = 100_000_000;
export const MAX_CLAUSES = 10_000_000;
/** The largest variable, and the largest count in a header: what other solvers can read. */
const MAX_NUMBER = 2 ** 31 - 1;

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const MINUS = 45;
const ZERO = 48;
const NINE = 57;

/**
 * Reads the DIMACS CNF format into a list of clauses. Throws an `InputError` that names the line of a fault. The header
 * may be missing; where the clauses do not bear it out, they are what counts, and `onWarning` hears of it.
 */
export function parseDimacs(text: string, options?: OrIndex<WarningOptions>): number[][] {
  const reader = new Reader(text);
  const clauses = reader.read();
  reader.refuseMisreading();
  for (const doubt of reader.doubts()) settingOf(options, 'onWarning')?.(doubt);
  return clauses;
}

/** The clauses as the zeros part them, even where that is surely not what was meant. */
export const parseDimacsUnchecked = (text: string): number[][] => new Reader(text).read();

const many = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

class Reader {
  private at = 0;
  private line = 1;
  private readonly clauses: number[][] = [];
  /** The literals since the last 0 are the first `size` of these. */
  private readonly literals: number[] = [];
  private size = 0;
  private firstNumberLine = 0;
  private lastNumberLine = 0;
  private numberLines = 0;
  private header: { line: number; variables: number; clauses: number } | undefined;
  /** The first line whose last clause goes on in the next. */
  private openLine = 0;
  private isLastOpen = false;
  /** The first variable that the header does not allow for. */
  private excess: { line: number; variable: number } | undefined;
  private largestAllowed = MAX_NUMBER;
  /** Whether the `%` that ends a SATLIB file has gone by. */
  private ended = false;

  constructor(private readonly text: string) {
    requireText(text, MAX_CHARACTERS);
  }

  read(): number[][] {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code > SPACE) {
        if (!this.readPlainNumber()) this.readWord();
      } else if (code === SPACE || code === TAB) this.at++;
      else if (code === LF || code === CR) {
        this.at += code === CR && text[this.at + 1] === '\n' ? 2 : 1;
        this.line++;
      } else this.readWord();
    }
    // Lines with no 0 at all may be one long clause or one clause each, and the two have different answers.
    if (
      this.clauses.length === 0 &&
      this.numberLines > 1 &&
      (this.header?.clauses ?? this.numberLines) === this.numberLines
    ) {
      this.line = this.firstNumberLine;
      this.fail('no clause ends with 0: put a 0 after each clause');
    }
    this.isLastOpen = this.size > 0;
    if (this.isLastOpen) this.endClause();
    return this.clauses;
  }

  refuseMisreading(): void {
    const { header, clauses, numberLines, text } = this;
    if (header?.clauses === numberLines && clauses.length !== numberLines && this.openLine > 0) {
      this.line = this.openLine;
      this.fail(
        `this clause does not end with 0: the header counts ${numberLines} clauses, one a line, but the zeros make ${clauses.length}`,
      );
    }
    const negated = !header && clauses.length === 0 ? /(?<!\S)~[a-z]\S*/i.exec(text) : null;
    if (negated) {
      this.line = text.slice(0, negated.index).split(/\r\n?|\n/).length;
      this.fail(`every line is a comment, but ${describe(negated[0])} looks like Knuth's format: use parseKnuthSat`);
    }
  }

  *doubts(): Iterable<string> {
    const { header, clauses, excess, openLine } = this;
    if (header && header.clauses !== clauses.length) {
      const isShort = clauses.length < header.clauses;
      const cause = !isShort ? '' : openLine > 0 ? `: line ${openLine} may lack its 0` : ': the file may be cut short';
      yield `line ${header.line}: the header counts ${many(header.clauses, 'clause')}, but the text has ${clauses.length}${cause}`;
    }
    if (excess) {
      yield `line ${excess.line}: there is a variable ${excess.variable}, but the header counts only ${header?.variables}`;
    } else if (header) {
      const largest = clauses.reduce((most, clause) => clause.reduce((a, b) => Math.max(a, Math.abs(b)), most), 0);
      if (largest < header.variables)
        yield `line ${header.line}: the header counts ${many(header.variables, 'variable')}, but the clauses use none above ${largest}, and a model leaves those out`;
    }
    if (!header && openLine > 0) yield `line ${openLine}: there is no 0, so the clause goes on in the next line`;
    if (this.isLastOpen && (header || clauses.length > 1)) {
      yield `line ${this.lastNumberLine}: the last clause does not end with 0: the file may be cut short`;
    }
    if (!header && clauses.length === 0) yield 'there is no header and no clause: the file may be cut short';
  }

  /** Nearly every word is a short decimal number, which can be read without making a string of it. */
  private readPlainNumber(): boolean {
    const { text } = this;
    const negative = text.charCodeAt(this.at) === MINUS;
    const start = negative ? this.at + 1 : this.at;
    let value = 0;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === SPACE || code === LF || code === CR || code === TAB) break;
      if (code < ZERO || code > NINE || end - start === 9) return false;
      value = 10 * value + code - ZERO;
    }
    if (negative && value === 0) return false;
    this.take(negative ? -value : value);
    this.at = end;
    return true;
  }

  private readWord(): void {
    const word = this.match(/\S*/y);
    const startsLine = this.lastNumberLine !== this.line;
    // A rarer kind of space, such as a byte order mark; or the Ctrl-Z that ends a DOS file.
    if (word === '' || word === '\x1a') this.at += 1 - word.length;
    else if (startsLine ? /^c/i.test(word) : /^c$/i.test(word)) this.match(/[^\r\n]*/y);
    else if (startsLine && /^p$/i.test(word)) this.readHeader();
    else if (word === '%') this.ended = true;
    else if (/^[-+−]?\d+$/.test(word) && !/^[-−]0+$/.test(word)) {
      const value = Number(word.replace('−', '-'));
      if (Math.abs(value) > MAX_NUMBER)
        this.fail(`${describe(word)} is past the limit: variables go up to ${MAX_NUMBER}`);
      this.take(value);
    } else if (/[\0\uFFFD]/.test(word)) this.fail(NOT_TEXT);
    else
      this.fail(
        `${describe(word)} is not a literal: write integers with spaces between them, and "c" before a comment`,
      );
  }

  private readHeader(): void {
    if (this.header) this.fail('there is a second header: a file holds one formula');
    if (this.numberLines > 0) this.fail('the header must come before the clauses');
    const rest = this.match(/[^\r\n]*/y);
    const counts = /^\s+cnf\s+(\d+)\s+(\d+)(?:\s*$|\s+c(?!\S))/i.exec(rest);
    if (counts === null) this.fail(`the header must be "p cnf VARIABLES CLAUSES", not ${describe(`p${rest}`)}`);
    if (Number(counts[1]) > MAX_NUMBER || Number(counts[2]) > MAX_NUMBER) {
      this.fail(`${describe(`p${rest}`)} is past the limit: a header's counts go up to ${MAX_NUMBER}`);
    }
    this.header = { line: this.line, variables: Number(counts[1]), clauses: Number(counts[2]) };
    this.largestAllowed = this.header.variables;
  }

  private take(value: number): void {
    if (this.ended) {
      if (value !== 0) this.fail('a clause follows the "%" that ends the file: begin a comment with "c"');
      return;
    }
    if (this.lastNumberLine !== this.line) {
      if (this.size > 0) this.openLine ||= this.lastNumberLine;
      this.lastNumberLine = this.line;
      if (this.numberLines++ === 0) this.firstNumberLine = this.line;
    }
    if (value === 0) return this.endClause();
    this.literals[this.size++] = value;
    if (Math.abs(value) > this.largestAllowed) this.excess ??= { line: this.line, variable: Math.abs(value) };
  }

  private endClause(): void {
    if (this.clauses.length === MAX_CLAUSES) this.fail(`there are more than ${MAX_CLAUSES} clauses, the limit`);
    // A slice has no spare room, as a list that grew by pushing would.
    this.clauses.push(this.literals.slice(0, this.size));
    this.size = 0;
  }

  /** Reads what a sticky pattern matches here, if anything. */
  private match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0] ?? '';
    this.at += found.length;
    return found;
  }

  private fail(fault: string): never {
    throw new InputError(`line ${this.line}: ${fault}`);
  }
}

/** The clauses in the DIMACS format, or as JSON if a variable is too large for that format. */
export function writeDimacs(clauses: Clauses): string {
  const lists = clauses.map((clause) => Array.from(clause));
  let largest = 0;
  for (const list of lists) for (const literal of list) largest = Math.max(largest, Math.abs(literal));
  if (largest > MAX_NUMBER) return JSON.stringify(lists);
  return [`p cnf ${largest} ${lists.length}`, ...lists.map((list) => [...list, 0].join(' '))].join('\n');
}
