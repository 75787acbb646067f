// Node must parse all that it imports, and a program uses few of the entries. So each entry, with the code that it alone
// needs, goes into a file that is read when the entry is first used. Only CommonJS can be read in the midst of a call.
import * as t from '@babel/types';
import { createHash } from 'node:crypto';
import { Module } from '../src/source/module.js';
import { keyOf } from '../src/source/values.js';
import { type Item, itemsOf, neededBy } from '../src/structure/top-level.js';

/** The module beside the others that exports `deferred`, and `read`, which gives a file by its number. */
export const READER = 'entries.cjs';

interface Entry {
  readonly item: Item;
  readonly name: string;
  /** The call of `compiled`, and the members of the definition that it is given. */
  readonly call: t.CallExpression;
  readonly members: readonly t.Node[];
}

function entryIn(item: Item): Entry[] {
  const { node } = item.path;
  const call = t.isVariableDeclaration(node) && node.declarations.length === 1 ? node.declarations[0].init : undefined;
  if (!t.isCallExpression(call) || !t.isIdentifier(call.callee, { name: 'compiled' })) return [];
  const [, definition] = call.arguments;
  // The attributes of a definition that spreads another object are not known until it is made.
  if (!t.isObjectExpression(definition) || !definition.properties.every(keyOf)) return [];
  return [{ item, name: item.declares[0], call, members: definition.properties }];
}

/** Takes the entries out of bundled modules. */
export class EntryFiles {
  /** The text of each file, by its name. It exports a function that makes the entry. */
  readonly files = new Map<string, string>();

  /** A module that lists the files by number. Each path is written out, for bundlers and deployment tools to follow. */
  list(): string {
    return `module.exports = [\n${[...this.files.keys()].map((name) => `() => require("./${name}"),\n`).join('')}];\n`;
  }

  /** What is left of a module: what several entries or its other exports need, and a stand-in for each entry. */
  takeFrom(code: string, file: string): string {
    const module = new Module(code, file);
    const items = itemsOf(module);
    const entries = items.flatMap(entryIn);
    if (entries.length === 0) return code;

    const others = items.filter((item) => !entries.some((entry) => entry.item === item));
    const movable = others.filter(({ path }) => !path.parentPath!.isImportDeclaration());
    const kept = neededBy(
      others.filter(({ declares }) => declares.length === 0),
      movable,
    );
    const needs = entries.map(({ item }) => neededBy([item], movable));
    const isAlone = (item: Item): boolean => !kept.has(item) && needs.filter((need) => need.has(item)).length === 1;

    const replaced = new Map<t.Node, string>();
    entries.forEach((entry, i) => {
      const own = movable.filter((item) => needs[i].has(item) && isAlone(item));
      for (const { path } of own) replaced.set(path.node, '');
      replaced.set(entry.item.path.node, this.standIn(module, entry, own));
    });
    const left = module.program.node.body.map((node) => replaced.get(node) ?? module.text(node)).filter(Boolean);
    return [`import{deferred as deferred$,read as read$}from"./${READER}";`, ...left, ''].join('\n');
  }

  private standIn(module: Module, { item, name, call, members }: Entry, own: readonly Item[]): string {
    const { scope } = module.program;
    const used = new Set([name, ...[item, ...own].flatMap(({ uses }) => [...uses])]);
    const given = [...used].filter(
      (each) => scope.hasOwnBinding(each) && !own.some((it) => it.declares.includes(each)),
    );
    const changing = given.find((each) => scope.getBinding(each)!.constantViolations.length > 0);
    if (changing) throw new Error(`${name} shares the variable ${changing}, but its file is given only the value`);

    const body = [...own.map(({ path }) => module.text(path.node)), `return ${module.text(call)}`].join('\n');
    const text = `"use strict";module.exports=(${given})=>{\n${body}};\n`;
    // If the package is replaced under a running program, another version's file must not pass for this one.
    this.files.set(`${name}-${createHash('sha256').update(text).digest('hex').slice(0, 8)}.cjs`, text);

    const id = members.find((member) => keyOf(member) === 'id');
    const known = `${t.isObjectProperty(id) ? module.text(id.value) : 'void 0'},${JSON.stringify(members.map(keyOf))}`;
    // Each entry has its own text for handing a call on, so that the engine can inline it.
    return (
      `var ${name}$made;function ${name}$load(){return ${name}$made??=read$(${this.files.size - 1})(${given})}` +
      `var ${name}=deferred$(${known},${name}$load,(...args)=>(${name}$made??${name}$load())(...args));`
    );
  }
}
