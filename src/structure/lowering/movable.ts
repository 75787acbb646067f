import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Fn } from './definition.js';
import { contains, type Mention, type Module, within } from '../../source/module.js';
import { isGlobal, ownerOf } from '../../source/values.js';

/** Whether a variable is one of a function's own, or of a function within it. */
export const isInside = (fn: Fn, binding: Binding | undefined): binding is Binding =>
  binding !== undefined && contains(fn.node, binding.scope.block);

/** What a function takes from around it. */
export function outerMentions(module: Module, fn: Fn): Mention[] {
  const own = 'id' in fn.node ? fn.node.id : undefined;
  return within(module.mentions, fn.node).filter(
    ({ binding, isType, path }) => !isType && !isInside(fn, binding) && path.node !== own,
  );
}

/** A `var` outlives its block, but behaves like a `let` if it is always set first and no closure holds it. */
function behavesLikeLet(module: Module, fn: Fn, binding: Binding): boolean {
  const declarations = [binding.path, ...binding.constantViolations].filter((path) => path.isVariableDeclarator());
  const sets = declarations.filter(({ node, parentPath }) => node.init || t.isForXStatement(parentPath.parent));
  const isSetFor = ({ start, path }: Mention): boolean =>
    sets.some(({ node, parentPath }) => {
      const holder = parentPath.parent;
      const reaches = (t.isBlock(holder) || t.isFor(holder)) && start >= node.end! && contains(holder, path.node);
      return reaches || contains(node.id, path.node);
    });
  return module.mentionsOf(binding).every((use) => ownerOf(use.path) === fn && isSetFor(use));
}

/** Refuses a function whose body would mean something else in the middle of another function, written at `site`. */
export function checkMovable(module: Module, fn: Fn, what: string, site: NodePath, runsOnce: boolean): void {
  const refuse = (path: NodePath, reason: string): never => module.refuse(path.node, `${what} ${reason}`);
  const isOwn = (path: NodePath): boolean => {
    const owner = path.findParent((p) => p === fn || (p.isFunction() && !p.isArrowFunctionExpression()) || p.isClass());
    return owner === fn;
  };
  const [first] = fn.get('params');
  if (first?.isIdentifier({ name: 'this' })) refuse(first, 'declares a `this` parameter: leave it out');
  fn.traverse({
    ThisExpression: (path) => void (isOwn(path) && refuse(path, 'uses `this`: keep what it needs in the state')),
    Super: (path) => void (isOwn(path) && refuse(path, 'uses `super`: keep what it needs in the state')),
    MetaProperty: (path) => void (path.node.meta.name === 'new' && isOwn(path) && refuse(path, 'uses `new.target`')),
    TSEnumDeclaration: (path) => refuse(path, 'declares an enum: move it out of the definition'),
    VariableDeclaration(path) {
      if (path.getFunctionParent() !== fn) return;
      if (path.node.kind.includes('using')) refuse(path, 'has a `using` declaration: write `try` and `finally`');
      for (const name of path.node.kind === 'var' ? Object.keys(path.getBindingIdentifiers()) : []) {
        const binding = path.scope.getBinding(name)!;
        // Beside parameters that are not plain names, this makes a second variable.
        if (binding.kind === 'param' && !fn.node.params.every((param) => t.isIdentifier(param))) {
          refuse(path, `declares its parameter \`${name}\` again: assign to it`);
        }
        if (runsOnce || behavesLikeLet(module, fn, binding)) continue;
        refuse(path, `declares \`var ${name}\`, which every run of the step would come to share: write \`let\``);
      }
    },
    ReturnStatement(path) {
      if (path.getFunctionParent() !== fn || !path.find((p) => p.key === 'finalizer' && contains(fn.node, p.node)))
        return;
      refuse(path, 'returns from a `finally` block, which overrides any other jump: move the `return` out');
    },
  });
  for (const { path, name, binding } of outerMentions(module, fn)) {
    if (name === 'arguments' && isOwn(path)) refuse(path, 'uses `arguments`: name its parameters');
    if (isGlobal(path, 'eval')) refuse(path, 'uses `eval`, which sees the names of its variables');
    if (binding !== site.scope.getBinding(name))
      refuse(path, `uses \`${name}\`, which is hidden where the definition is`);
  }
  const self = t.isFunctionExpression(fn.node) && fn.node.id ? fn.scope.getOwnBinding(fn.node.id.name) : undefined;
  if (self?.kind === 'local' && self.referenced) refuse(self.referencePaths[0], 'refers to itself by its own name');
}
