import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { contains, type Mention, type Module, within } from '../source/module.js';
import { importOf, isGlobal, isWritten, keyOf, libraryName, resolved, unwrapped, wrapped } from '../source/values.js';

/** The globals through which no code can leave a mark, but for `prototype`. */
const SEALED = new RegExp(
  '^(undefined|NaN|Infinity|arguments|Math|JSON|Object|Number|BigInt|String|Boolean|Symbol|RegExp|Date|(Weak)?(Map|Set)' +
    '|\\w*Error|((Big)?(Int|Uint|Float)\\d+(Clamped)?)?Array|ArrayBuffer|parse(Int|Float)|is(NaN|Finite)|structuredClone)$',
);

const ACTS = /^((Optional)?Call|New|TaggedTemplate|Assignment|Update|Await|Yield|Class|Import)Expression$/;

const partsOf = (path: NodePath): NodePath[] =>
  t.VISITOR_KEYS[path.type].flatMap((key) => path.get(key)).filter(({ node }) => node);

/** Finds what a module would miss if an expression were never evaluated. Errors aside: it has loaded as it is. */
export class Effects {
  constructor(
    private readonly module: Module,
    /** Whether some code is about to go. What only such code uses can be changed without anyone noticing. */
    private readonly goes: (node: t.Node) => boolean = () => false,
  ) {}

  /** The parts of an expression that must still be evaluated, in order. One in `kept` is always among them. */
  of(expression: NodePath, kept?: NodePath): NodePath[] {
    if (expression === kept) return [kept];
    const path = unwrapped(expression);
    const inner = (parts: NodePath[]): NodePath[] => parts.flatMap((part) => this.of(part, kept));
    if (path.isObjectMethod()) return inner([path.get('key')]);
    if (path.isFunction() || path.isTSType()) return [];
    if (this.isMaker(path)) return inner(path.get('arguments') as NodePath[]);
    if (this.acts(path)) return this.isContained(path) ? [] : [path];
    const found = inner(partsOf(path));
    // Elsewhere, as in `a && b`, a part may not be evaluated at all.
    const isList = /^(Array|Object)Expression$|^(ObjectProperty|SpreadElement)$/.test(path.type);
    return isList || found.length === 0 ? found : [path];
  }

  /** Whether it is a call that only puts its arguments together. */
  private isMaker(path: NodePath): boolean {
    if (!path.isCallExpression() && !path.isNewExpression()) return false;
    const [callee, [first]] = [path.get('callee') as NodePath, path.get('arguments') as NodePath[]];
    const name = libraryName(callee);
    if (name && (/^(algorithm|generator|phase)$/.test(name) || /\/inputs\b/.test(importOf(callee)?.from ?? '')))
      return true;
    if (/[@#]__PURE__\s*\*\/\s*$/.test(this.module.source.slice(Math.max(path.node.start! - 40, 0), path.node.start!)))
      return true;
    if (isGlobal(callee, 'Object.assign')) return first !== undefined && unwrapped(first).isFunction();
    if (isGlobal(callee, 'Object.freeze')) return first !== undefined && !unwrapped(first).isIdentifier();
    return ['Map', 'Set', 'BigInt'].some((spelling) => isGlobal(callee, spelling));
  }

  private acts(path: NodePath): boolean {
    if (path.isSpreadElement()) {
      if (path.listKey === 'properties')
        return this.module.getters.size > 0 && !t.isObjectExpression(path.node.argument);
      // It may use up an iterator.
      const list = unwrapped(path.get('argument'));
      return list.isIdentifier() && resolved(list).isCallExpression();
    }
    if (path.isMemberExpression()) return this.module.getters.has(keyOf(path.node) ?? '');
    return ACTS.test(path.type) || path.isUnaryExpression({ operator: 'delete' });
  }

  /** Whether code, with all that it names, can reach nothing that the rest of the program could look at. */
  private isContained(code: NodePath): boolean {
    const reached = new Set([code.node]);
    for (const node of reached) {
      let escapes = false;
      t.traverseFast(node, (inner) => {
        const isOuterThis = node === code.node && t.isThisExpression(inner);
        escapes ||= isOuterThis || t.isImport(inner) || t.isAwaitExpression(inner) || t.isYieldExpression(inner);
        escapes ||= t.isMetaProperty(inner) || /^(prototype|__proto__)$/.test(keyOf(inner) ?? '');
      });
      if (escapes) return false;
      for (const mention of within(this.module.mentions, node)) {
        const { binding, isType } = mention;
        if (isType || (binding && binding.path.node !== node && contains(node, binding.identifier))) continue;
        if (!this.isSafe(mention)) return false;
        if (binding && binding.kind !== 'module') reached.add(binding.path.node);
      }
    }
    return true;
  }

  private isSafe({ binding, name, path }: Mention): boolean {
    const member = wrapped(path).key === 'object' ? wrapped(path).parentPath! : undefined;
    const isChanged = member !== undefined && isWritten(member);
    if (!binding) return (SEALED.test(name) && !isChanged) || libraryName(path) !== undefined;
    if (binding.kind === 'module') return libraryName(path) !== undefined || (!!member && !!libraryName(member));
    if (binding.kind === 'param' || !binding.constant) return false;
    const value = resolved(path);
    const isFixed =
      value.isFunction() || value.isImmutable() || value.isUnaryExpression() || value.isBinaryExpression();
    return (isFixed && !isChanged) || this.isLeaving(binding);
  }

  private isLeaving(binding: Binding, seen = new Set<Binding>()): boolean {
    if (seen.has(binding)) return true;
    seen.add(binding);
    return binding.referencePaths.every((use) => {
      if (this.goes(use.node)) return true;
      const owner = use.find(
        (above) =>
          (above.parentPath?.isVariableDeclaration() ? above.parentPath : above).parent === binding.scope.block,
      );
      const id = owner?.isVariableDeclarator() || owner?.isFunctionDeclaration() ? owner.node.id : undefined;
      const outer = t.isIdentifier(id) ? binding.scope.getOwnBinding(id.name) : undefined;
      return outer !== undefined && outer.referenced && this.isLeaving(outer, seen);
    });
  }
}
