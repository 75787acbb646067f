import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { contains, type Module, within } from '../../source/module.js';
import { transferAt } from '../../source/transfer.js';
import { bindingOf, isGlobal, keyOf, libraryName, ownerOf, unwrapped } from '../../source/values.js';
import type { Definition, Fn } from './definition.js';
import type { Scope } from './scope.js';
import { parameter } from './state.js';

/** The syntax that does nothing to an object by itself. */
const PLAIN = new RegExp(
  '^((Block|Break|Continue|DoWhile|Empty|Expression|For|If|Labeled|Return|Switch|While)Statement|SwitchCase' +
    '|(Array|Assignment|Binary|Conditional|Logical|Object|Sequence|Unary|Update)Expression|ObjectProperty' +
    '|VariableDeclarat(ion|or)|(BigInt|Boolean|Null|Numeric|String)Literal|Identifier)$',
);

/** Finds the code that touches only variables of its own run, so that no other code can tell when it runs. */
export class Unseen {
  /** Each `s.key` of a field that has become a variable which no closure holds. */
  private readonly accesses = new Set<t.Node>();

  constructor(
    private readonly module: Module,
    private readonly definition: Definition,
    private readonly scope: Scope,
  ) {
    const own = new Set<unknown>([definition.output, ...definition.phases.map(({ fn }) => fn)]);
    for (const { accesses } of scope.scattered?.fields.values() ?? []) {
      if (!accesses.every((access) => own.has(ownerOf(access)))) continue;
      for (const { node } of accesses) this.accesses.add(node);
    }
  }

  /** `fn` is the phase, or `yields`, in which the code stands. */
  holdsFor(code: NodePath, fn: Fn): boolean {
    const path = unwrapped(code);
    const { node } = path;
    const all = (paths: readonly NodePath[]): boolean => paths.every((part) => !part.node || this.holdsFor(part, fn));
    if (path.isFunction() || this.accesses.has(node) || libraryName(path) === 'END') return true;
    if (path.isIdentifier()) return this.isOwn(path, fn);
    if (path.isCallExpression()) return this.holdsForCall(path, fn, all);
    if (!PLAIN.test(path.type) || ('operator' in node && /^(in|instanceof|delete)$/.test(node.operator))) return false;
    return t.VISITOR_KEYS[path.type].every((key) => all([path.get(key)].flat()));
  }

  private holdsForCall(path: NodePath<t.CallExpression>, fn: Fn, all: (paths: NodePath[]) => boolean): boolean {
    const callee = path.get('callee');
    const visit = parameter(fn, 1);
    if (visit && bindingOf(callee) === visit) {
      const { output } = this.definition;
      const [state] = output!.node.params;
      return (!state || t.isIdentifier(state)) && this.holdsFor(output!.get('body'), output!);
    }
    const transfer = transferAt(path);
    if (transfer?.args) return unwrapped(transfer.args).isArrayExpression() && all(path.get('arguments').slice(1));
    const name = keyOf(callee.node);
    return (!!transfer || (name !== 'random' && isGlobal(callee, `Math.${name}`))) && all(path.get('arguments'));
  }

  private isOwn(name: NodePath, fn: Fn): boolean {
    const [mention] = within(this.module.mentions, name.node).filter(({ path }) => path.node === name.node);
    if (!mention) return true;
    const { binding } = mention;
    if (!binding) return ['undefined', 'Infinity', 'NaN'].includes(mention.name);
    if (binding.constant) return binding.kind !== 'module' && !(this.scope.scattered && binding === parameter(fn, 0));
    const uses = this.module.mentionsOf(binding);
    return contains(fn.node, binding.identifier) && uses.every(({ path }) => ownerOf(path) === fn);
  }
}
