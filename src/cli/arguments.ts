import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import type { AnyAlgorithm } from '../core/definition.js';
import type { Input, Restate } from '../core/input.js';
import { readArguments } from '../readers/arguments.js';
import { isSetting, placed } from '../readers/places.js';
import { sampleArguments, seededDraw } from '../inputs/made-up.js';
import { writtenOf } from '../testing/written.js';
import { signature } from '../inputs/signature.js';
import { clone } from '../values/clone.js';
import { format } from '../values/format.js';
import { decode } from './decode.js';
import { Failure, messageOf, unreadable } from './failure.js';
import type { Host } from './host.js';
import type { Subject } from './resolve.js';
import { shellWords } from './shell.js';

const sourceOf = (word: string | undefined): string | undefined =>
  word === '-' ? 'standard input' : word?.startsWith('@') ? word.slice(1) : undefined;

export interface ArgumentOptions {
  readonly column?: readonly string[];
}

export const columnOption = (): Option =>
  new Option('--column <NAME|N>', 'take this column of a table, counted from 1; for pairs, two: from,to').argParser(
    (name, earlier: string[] = []) => {
      if (name.trim() === '') throw new InvalidArgumentError('It must be the name or the number of a column.');
      return [...earlier, name];
    },
  );

/** The text of each ARG, with `@file` and `-` read in. */
export async function argumentTexts(words: readonly string[], host: Host): Promise<string[]> {
  if (words.filter((word) => word === '-').length > 1) throw new Failure('only one argument can be "-"', 2);
  const texts: string[] = [];
  for (const word of words) {
    const source = sourceOf(word);
    if (source === '') throw new Failure('put the name of a file right after "@"', 2);
    try {
      if (source === undefined) texts.push(word);
      else {
        const bytes = word === '-' ? await host.readStandardInput() : readFileSync(resolve(host.folder, source));
        texts.push(decode(bytes));
        if (texts.at(-1)?.trim() === '') host.note(`${source} is empty`);
      }
    } catch (error) {
      throw unreadable(source!, error);
    }
  }
  return texts;
}

/** Where a list is all there is to type, but for settings, `5 3 1` needs no quotes. */
function gathered([first, ...others]: readonly Input[] = [], words: readonly string[]): readonly string[] {
  const isNoWord = ({ reads, settings }: Input): boolean => reads === 'nothing' || settings !== undefined;
  if (first?.reads !== 'list' || !others.every(isNoWord)) return words;
  const keys = words.slice(0, words.findLastIndex((word) => !isSetting(word)) + 1);
  const areKeys = keys.length > 1 && keys.every((word) => /^[^\s,;:=[{@]+[,;]?$/.test(word) && word !== '-');
  return areKeys ? [keys.join(' '), ...words.slice(keys.length)] : words;
}

export interface Call {
  readonly args: unknown[];
  /** Gives a result in the terms of the texts that were read. */
  readonly restate: Restate;
  /** What was read for each parameter. */
  readonly texts: readonly string[];
}

export async function argumentsOf(...given: Parameters<typeof callOf>): Promise<unknown[]> {
  return (await callOf(...given)).args;
}

/** The arguments of a call: those typed, or else the first example, or for a text a small made-up input. */
export async function callOf(
  subject: Subject,
  words: readonly string[],
  host: Host,
  { column }: ArgumentOptions = {},
): Promise<Call> {
  const { algorithm } = subject;
  let restate: Restate = (result) => result;
  if (words.length === 0 && !column) return { args: defaultArguments(subject, host), restate, texts: [] };

  words = placed(algorithm.inputs, gathered(algorithm.inputs, words));
  for (const word of words) {
    if (/^[^@].{0,200}\.[a-z]+$/i.test(word) && existsSync(resolve(host.folder, word))) {
      host.note(`${word} is taken as it stands. To read the file, write @${word}`);
    }
  }
  // The line break that ends a file is no part of a word.
  const isWord = (i: number): boolean =>
    algorithm.inputs ? algorithm.inputs[i]?.reads === 'text' : typeof algorithm.examples?.[0]?.[i] === 'string';
  const texts = (await argumentTexts(words, host)).map((text, i) =>
    sourceOf(words[i]) && isWord(i) ? text.replace(/\n$/, '') : text,
  );
  const where = (i: number): string => {
    const source = sourceOf(words[i]);
    return source === undefined ? '' : `${source}: `;
  };
  let faulty: number | undefined;
  try {
    const args = readArguments(algorithm, texts, {
      columns: column,
      note: (i, message) => host.note(where(i) + message),
      fault: (i) => (faulty = i),
      restate: (given) => (restate = given),
    });
    return { args, restate, texts };
  } catch (error) {
    const message = messageOf(error);
    if (faulty === undefined) throw new Failure(`${message}\nThe call is ${signature(subject.name, algorithm)}`, 2);
    const name = algorithm.inputs?.[faulty].name ?? `argument ${faulty + 1}`;
    const place = where(faulty) || (message.startsWith(name) ? '' : `${name}: `);
    throw new Failure(place + message, 2, { cause: error });
  }
}

const MADE_UP_SIZE = 6;

/** A text has no examples, so this stands in for one. It is the same every time. */
export function madeUpExample(algorithm: AnyAlgorithm): unknown[] | undefined {
  const { inputs } = algorithm;
  return inputs && writtenOf(algorithm) && sampleArguments(inputs, seededDraw(1), MADE_UP_SIZE);
}

function defaultArguments({ name, algorithm }: Subject, host: Host): unknown[] {
  const example = algorithm.examples?.[0];
  if (example) {
    const typed = shellWords(algorithm, example)?.join(' ') ?? '';
    const shown = /^.{1,100}$/.test(typed) ? `: ${typed}` : ', which "show" prints.';
    if (example.length > 0) host.note(`Using the first example${shown}`);
    return clone([...example]);
  }
  if (algorithm.inputs?.every((input) => input.optional) ?? algorithm.setup.length === 0) return [];
  const madeUp = madeUpExample(algorithm);
  if (madeUp) {
    host.note(`Using a made-up input: ${shellWords(algorithm, madeUp)?.join(' ') ?? format(madeUp)}`);
    return madeUp;
  }
  throw new Failure(`${name} has no example to run: give the arguments of ${signature(name, algorithm)}`, 2);
}
