import * as t from '@babel/types';
import { type Edit, edited } from './lowering/edits.js';
import { type Module, spanOf } from '../source/module.js';
import { type Item, itemsOf, neededBy } from './top-level.js';

/** The imports that serve definitions, and that go even if they were idle before. */
const VOCABULARY = 'algorithm generator phase END call pull start Routine Coroutine Run'.split(' ');

function importEdits(module: Module, declaration: t.ImportDeclaration, unused: ReadonlySet<t.Node>): Edit[] {
  const kept = declaration.specifiers.filter((specifier) => !unused.has(specifier));
  if (kept.length === declaration.specifiers.length) return [];
  const { start, end } = spanOf(declaration);
  if (kept.length === 0) return [{ start, end: end + Number(module.source[end] === '\n'), put: [] }];
  const named = kept.filter((specifier) => t.isImportSpecifier(specifier));
  const isTypeOnly =
    declaration.importKind === 'type' || kept.every((s) => t.isImportSpecifier(s) && s.importKind === 'type');
  const names = named.map((specifier) => module.text(specifier).replace(isTypeOnly ? /^type\s+(?!as\b)/ : '', ''));
  const clauses = [
    ...kept.filter((s) => !t.isImportSpecifier(s)).map((s) => module.text(s)),
    ...(names.length > 0 ? [`{ ${names.join(', ')} }`] : []),
  ];
  return [
    { start, end: declaration.source.start!, put: [`import ${isTypeOnly ? 'type ' : ''}${clauses.join(', ')} from `] },
  ];
}

/**
 * Drops the imports and declarations that `before` used and `after` does not, and any of `added` that is idle. Those in
 * `spared` stay in any case, and so do those with side effects, unless the module is known to be `quiet`.
 */
export function prune(
  before: Module,
  after: Module,
  added: readonly string[],
  spared: readonly string[],
  quiet = false,
): string {
  const vocabulary = VOCABULARY.filter((name) =>
    t.isImportDeclaration(before.program.scope.getBinding(name)?.path.parent),
  );
  const wasUsed = new Set([...added, ...vocabulary, ...itemsOf(before).flatMap(({ uses }) => [...uses])]);
  const items = itemsOf(after);
  const mayGo = ({ isQuiet, isExported, declares }: Item): boolean =>
    (isQuiet || (quiet && declares.length > 0)) &&
    !isExported &&
    declares.every((name) => wasUsed.has(name) && !spared.includes(name));
  const needed = neededBy(
    items.filter((item) => !mayGo(item)),
    items,
  );
  const unused = new Set(items.filter((item) => !needed.has(item)).map(({ path }) => path.node));

  const edits = after.program.node.body.flatMap((node): Edit[] => {
    if (t.isImportDeclaration(node)) return importEdits(after, node, unused);
    if (!unused.has(node)) return [];
    const start = after.commentsAbove(node)[0]?.start ?? node.start!;
    const end = after.commentBeside(node)?.end ?? node.end!;
    // Where a file has no semicolons, the one that guards the next statement counts as part of this one.
    const guardsNext = after.text(node).endsWith(';') && /[[(`+\-/<]/.test(after.source[node.end!] ?? '');
    return [{ start, end: end + Number(after.source[end] === '\n'), put: guardsNext ? [';'] : [] }];
  });
  return edited(after.source, { start: 0, end: after.source.length }, edits).join('');
}
