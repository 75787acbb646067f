import { basename } from 'node:path';
import * as t from '@babel/types';
import { nameOf, readDefinition, type Written } from '../../source/definition.js';
import { type Locate, readSource } from '../../source/files.js';
import { Module } from '../../source/module.js';
import { Modules, type Place } from '../../source/modules.js';
import { resolved } from '../../source/values.js';
import type { Loops, PhaseSource, Source } from '../protocol.js';
import { causeOf } from '../text.js';
import { about, bodyOf, helpers, joined, printed, statementOf } from './excerpts.js';
import { exitsOf } from './ways.js';

/** A definition on show, with what it takes to make its loops later. */
export interface Found {
  readonly source: Source;
  /** The name that it has in its own file. */
  readonly local: string;
  readonly file: string;
  /** The text of that file. */
  readonly text: string;
}

const parameterName = (parameter: t.Node | undefined): string => {
  const target = t.isAssignmentPattern(parameter) ? parameter.left : parameter;
  return t.isIdentifier(target) ? target.name : '';
};

function asFunction(module: Module, node: t.Function, name: string): string {
  const title = name === 'default' || !t.isValidIdentifier(name) ? 'structured' : name;
  if (t.isObjectMethod(node)) {
    return `function${node.generator ? '*' : ''} ${title}${printed(module, node, node.key.end!)}`;
  }
  return t.isArrowFunctionExpression(node) ? `const ${title} = ${printed(module, node)};` : printed(module, node);
}

function sourceOf(written: Written, title: string): Omit<Source, 'name'> {
  const { module, call, members, callees } = written;
  const phases = written.phases.map(({ label, fn }): PhaseSource => {
    const { code, firstLine } = bodyOf(module, fn.node);
    const { ways, unread } = exitsOf(fn, module, firstLine);
    return { label, code, ways: unread.length > 0 ? [] : ways, state: parameterName(fn.node.params[0]) };
  });
  const setup = written.setup?.fn.node;
  const given = members.get('structured');
  const structured = given && resolved(given.value).node;
  const shown = [...written.phases.map(({ fn }) => fn.node), ...(setup ? [setup] : [])];
  // A callee has a source of its own, so it is no helper.
  const definitions = [call.node, ...[...callees.values()].map((callee) => resolved(callee).node)];
  return {
    about: about(module, statementOf(call)),
    parameters: setup?.params.map(parameterName) ?? [],
    setup: setup && printed(module, setup),
    phases,
    helpers: helpers(module, shown, [...definitions, ...shown]) || undefined,
    structured: t.isFunction(structured)
      ? joined(asFunction(module, structured, title), helpers(module, [structured], [...definitions, structured]))
      : undefined,
  };
}

const callAt = (place: Place | undefined): Written | undefined =>
  place?.path.isCallExpression() ? readDefinition(place.module, place.path) : undefined;

const isDefinition = ({ members }: Written): boolean => members.has('phases') || members.has('structured');

export interface Sources {
  readonly found: readonly Found[];
  /** By name, the call that makes each. Any other export that a call makes is here too, since it may be a definition. */
  readonly calls: ReadonlyMap<string, Written>;
}

/**
 * The definitions that a module exports, and then those that they call. What cannot be followed or read is left out,
 * and the page shows it as it runs.
 */
export function findSources(entry: string, locate: Locate): Sources {
  const modules = new Modules(locate, readSource);
  const exported = modules.exportNames(entry);
  const listed = new Map<string, Written>();
  const names = new Map<t.Node, string>();
  const list = (name: string, written: Written): void => {
    listed.set(name, written);
    if (!names.has(written.call.node)) names.set(written.call.node, name);
  };
  const others = new Map<string, Written>();
  for (const name of exported) {
    const written = callAt(modules.exported(entry, name));
    if (written && isDefinition(written)) list(name, written);
    else if (written) others.set(name, written);
  }

  const found: Found[] = [];
  for (const [name, written] of listed) {
    const { module, call } = written;
    const calls = [...written.callees].flatMap(([key, path]) => {
      const callee = callAt(modules.follow({ module, path }));
      if (!callee || !isDefinition(callee)) return [];
      let unique = `${name}/${key}`;
      while (exported.includes(unique) || listed.has(unique)) unique += '/';
      if (!names.has(callee.call.node)) list(unique, callee);
      return [[key, names.get(callee.call.node)!]];
    });
    const local = nameOf(call);
    const source = { name, ...sourceOf(written, exported.includes(name) ? name : local) };
    found.push({
      source: calls.length > 0 ? { ...source, calls: Object.fromEntries(calls) } : source,
      local,
      file: module.file,
      text: module.source,
    });
  }
  return { found, calls: new Map([...others, ...listed]) };
}

async function loopsOf({ file, local, text }: Found, only?: string): Promise<Loops> {
  try {
    const { structureFile } = await import('../../structure/file.js');
    const { code } = structureFile(text, file, { mode: 'auto', shownAs: basename(file), only, inCatalog: false });
    const module = new Module(code, file);
    const statement = module.program.node.body.find((node) =>
      t.isExportDefaultDeclaration(node)
        ? local === 'default' && !t.isTSDeclareFunction(node.declaration)
        : Object.hasOwn(t.getOuterBindingIdentifiers(node), local),
    );
    if (!statement) return { refusal: `${local} was not found among the converted definitions` };
    const own = printed(module, statement).replace(/^export (default )?/, '');
    return { code: joined(own, helpers(module, [statement], [statement])) };
  } catch (error) {
    return { refusal: causeOf(error).replace(/^\w*Error: /, '') };
  }
}

/** The loops that `structure` makes of one definition, with the helpers and callees that they have in its file. */
export async function generateLoops(found: Found): Promise<Loops> {
  const withAll = await loopsOf(found);
  // A refusal may concern another definition of the file.
  return 'code' in withAll ? withAll : loopsOf(found, found.local);
}
