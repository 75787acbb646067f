import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { type Module, within } from '../source/module.js';
import { keyOf } from '../source/values.js';
import { Effects } from './effects.js';

/** A statement of a module, or one specifier of an import. */
export interface Item {
  readonly path: NodePath;
  readonly declares: readonly string[];
  /** The module's other names that it uses. */
  readonly uses: ReadonlySet<string>;
  /** Whether it does nothing but declare. */
  readonly isQuiet: boolean;
  readonly isExported: boolean;
}

const runsAtOnce = (member: t.Node): boolean =>
  t.isStaticBlock(member) ||
  ('computed' in member && member.computed === true) ||
  (t.isProperty(member) && 'static' in member && member.static);

function describe(path: NodePath, effects: Effects): Pick<Item, 'declares' | 'isQuiet'> {
  const { node } = path;
  const isQuiet = (value: NodePath<t.Node | null | undefined>): boolean =>
    !value.node || effects.of(value as NodePath).length === 0;
  if (path.isVariableDeclaration()) {
    const quiet = path.get('declarations').every((declarator) => isQuiet(declarator.get('init')));
    return { declares: Object.keys(t.getBindingIdentifiers(node)), isQuiet: quiet };
  }
  if (t.isDeclaration(node) && 'id' in node && t.isIdentifier(node.id)) {
    const runsCode = t.isClass(node) && (t.isCallExpression(node.superClass) || node.body.body.some(runsAtOnce));
    return { declares: [node.id.name], isQuiet: !runsCode && !t.isTSModuleDeclaration(node) };
  }
  // `A1.to = […]` is part of the declaration of A1.
  const assignment = path.isExpressionStatement() ? path.get('expression') : undefined;
  const left = assignment?.isAssignmentExpression() ? assignment.node.left : undefined;
  if (t.isMemberExpression(left) && t.isIdentifier(left.object) && /^(to|title)$/.test(keyOf(left) ?? '')) {
    const isOwn = path.scope.getBinding(left.object.name)?.kind !== 'module';
    return { declares: [left.object.name], isQuiet: isOwn && isQuiet(assignment!.get('right') as NodePath) };
  }
  return { declares: [], isQuiet: false };
}

export function itemsOf(module: Module): Item[] {
  const effects = new Effects(module);
  return module.program.get('body').flatMap((path): Item[] => {
    if (path.isImportDeclaration() && path.node.specifiers.length > 0) {
      return path.get('specifiers').map((specifier) => ({
        path: specifier,
        declares: [specifier.node.local.name],
        uses: new Set(),
        isQuiet: true,
        isExported: false,
      }));
    }
    const inner =
      path.isExportNamedDeclaration() && path.node.declaration ? (path.get('declaration') as NodePath) : path;
    const { declares, isQuiet } = describe(inner, effects);
    const mentions = within(module.mentions, path.node).filter(
      ({ binding }) => !binding || binding.scope.path.isProgram(),
    );
    const uses = new Set(mentions.map(({ name }) => name).filter((name) => !declares.includes(name)));
    return [{ path, declares, uses, isQuiet, isExported: path.isExportDeclaration() }];
  });
}

/** The roots and all that they need. */
export function neededBy(roots: readonly Item[], items: readonly Item[]): Set<Item> {
  const byName = new Map<string, Item[]>();
  for (const item of items) for (const name of item.declares) byName.set(name, [...(byName.get(name) ?? []), item]);
  const needed = new Set(roots);
  for (const { uses, declares } of needed) {
    for (const name of [...uses, ...declares]) for (const item of byName.get(name) ?? []) needed.add(item);
  }
  return needed;
}
