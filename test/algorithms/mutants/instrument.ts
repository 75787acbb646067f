// Writes a module with all its mutants in it, each behind a switch.
import * as t from '@babel/types';
import type { Module } from '../../../src/source/module.js';
import type { Site } from './sites.js';

/** Whether to work a value out again can do no harm: it runs no code of the catalog's. */
function isPlain(node: t.Node): boolean {
  let plain = true;
  t.traverseFast(node, (each) => {
    const isMath = t.isCallExpression(each) && t.buildMatchMemberExpression('Math', true)(each.callee);
    if (t.isFunction(each) || t.isNewExpression(each) || (t.isCallExpression(each) && !isMath)) plain = false;
  });
  return plain;
}

/** The module's text, which expects the switchboard under the name `$m`. Each loop and function burns its fuel. */
export function instrument(module: Module, sites: readonly Site[]): string {
  const siteAt = new Map(sites.map((site) => [site.path.node, site]));

  function parts(node: t.Node, switched: boolean): string {
    const children = t.VISITOR_KEYS[node.type].flatMap((key) => node[key] ?? []).filter(Boolean);
    let text = '';
    let at = node.start;
    for (const child of children.sort((a, b) => a.start - b.start || b.end - a.end)) {
      // In `{ x }`, key and value are one text.
      if (child.start < at) continue;
      let inner = write(child, switched);
      if (t.isLoop(node) && child === node.body) inner = `{$m.tick();${inner}}`;
      else if (t.isFunction(node) && child === node.body)
        inner = t.isBlock(child) ? `{$m.tick();${inner.slice(1)}` : `($m.tick(),${inner})`;
      text += module.source.slice(at, child.start) + inner;
      at = child.end;
    }
    return text + module.source.slice(at, node.end);
  }

  function write(node: t.Node, switched: boolean): string {
    const site = switched && siteAt.get(node);
    if (!site) return parts(node, switched);
    // Only one mutant is on at a time, so its parts need no switches.
    const choices = site.changes.map(
      (change, i) => `$m.variant===${i}?(${change.write((part) => `(${write(part, false)})`)}):`,
    );
    return `($m.at(${site.id})?${choices.join('')}0:(${parts(node, true)}))`;
  }

  /** A constant becomes a variable, which is worked out again when a mutant of a constant is switched on or off. */
  function statement(node: t.Statement): string {
    const declaration = t.isExportNamedDeclaration(node) ? node.declaration : node;
    const text = write(node, true);
    if (!t.isVariableDeclaration(declaration, { kind: 'const' })) return text;
    const again = declaration.declarations
      .filter(({ id, init }) => t.isIdentifier(id) && isPlain(init))
      // One with no site may be an object that is told by its identity.
      .filter(({ init }) => t.isBinary(init) || write(init, true) !== module.text(init))
      .map(({ id, init }) => `$m.constants.push(()=>{${(id as t.Identifier).name}=${write(init, true)}});`);
    return again.length === 0 ? text : `${text.replace('const', 'let')};${again.join('')}`;
  }

  return module.program.node.body.map(statement).join('\n');
}
