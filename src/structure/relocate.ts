import nativePaths, { type PlatformPath } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isRelative } from '../source/files.js';
import { edited } from './lowering/edits.js';
import { Module, spanOf } from '../source/module.js';
import { isGlobal, keyOf } from '../source/values.js';

const isOwnUrl = (node: t.Node | undefined): boolean =>
  t.isMemberExpression(node) && t.isMetaProperty(node.object) && keyOf(node) === 'url';

/** The text in a node that names a file by its place beside this one, and whether it is read as a URL. */
function referenceIn(path: NodePath): [node: t.Node | null | undefined, isUrl?: boolean] {
  const { node } = path;
  if (t.isTSImportType(node)) return [node.argument];
  if (t.isTSExternalModuleReference(node)) return [node.expression];
  if (!t.isCallExpression(node) && !t.isNewExpression(node)) return ['source' in node ? node.source : undefined];
  const [callee, [first, base]] = [path.get('callee') as NodePath, node.arguments];
  if (callee.isImport() || isGlobal(callee, 'require')) return [first];
  return [callee.isIdentifier({ name: 'URL' }) && isOwnUrl(base) ? first : undefined, true];
}

const textOf = (node: t.Node | null | undefined): string | undefined =>
  t.isStringLiteral(node)
    ? node.value
    : t.isTemplateLiteral(node) && node.expressions.length === 0
      ? node.quasis[0].value.cooked
      : undefined;

/** A module's text with its relative imports put right for another place. */
export function relocated(code: string, from: string, to: string, paths: PlatformPath = nativePaths): string {
  const { dirname, isAbsolute, relative, resolve, sep } = paths;
  if (dirname(from) === dirname(to)) return code;
  const moved = (specifier: string): string => {
    const target = resolve(dirname(from), specifier);
    const path = relative(dirname(to), target).replaceAll(sep, '/');
    // No relative path leads to another drive, and an import would take `D:` for a URL's scheme.
    if (isAbsolute(path)) return pathToFileURL(target, { windows: true }).href;
    return isRelative(path) ? path : `./${path}`;
  };
  const edits: { start: number; end: number; put: string[] }[] = [];
  new Module(code, from).program.traverse({
    enter(path) {
      const [node, isUrl] = referenceIn(path);
      const text = textOf(node);
      if (text === undefined || !(isUrl ? !/^(\/|[a-z][\w+.-]*:)/i.test(text) : isRelative(text))) return;
      const isFolder = /(^|\/)\.{0,2}$/.test(text);
      edits.push({ ...spanOf(node!), put: [JSON.stringify(moved(text).replace(/\/?$/, isFolder ? '/' : ''))] });
    },
  });
  return edited(code, { start: 0, end: code.length }, edits).join('');
}
