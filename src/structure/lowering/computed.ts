import type { NodePath } from '@babel/traverse';
import { quoteAll } from '../../core/describe.js';
import type { Module } from '../../source/module.js';
import { transferAt } from '../../source/transfer.js';
import { libraryName, wrapped } from '../../source/values.js';
import type { Text } from '../flow/text.js';
import { code, compound, type List, Target } from '../flow/tree.js';
import type { Phase } from './definition.js';
import type { Go } from './lower.js';

/**
 * A `switch` over the phase's `to`, for a label that is known only when the code runs. `following` is where
 * `undefined` leads, and `fault` names the helper that makes the error.
 */
export function switchOver({ label, to }: Phase, following: string, value: Text, go: Go, fault: string): List {
  const labels = [...new Set(to)];
  const heads = labels.map((each) => `${each === following ? 'case undefined: ' : ''}case ${JSON.stringify(each)}:`);
  const [first, ...rest] = [...heads, 'default:'];
  const texts = [['switch (', ...value, `) {\n${first}`], ...rest.map((head) => [head]), ['}']];
  const [step, next, declared] = [label, following, quoteAll(labels)].map((text) => JSON.stringify(text));
  const thrown = code([`throw ${fault}(${step}, `, ...value, `, ${next}, ${declared});`], { completes: false });
  const frame = { target: new Target('switch', label), texts, declares: [], tails: [], open: false, sealed: false };
  return [compound(frame, [...labels.map((each) => go(each, 'enclosed')), [thrown]])];
}

/** Whether a phase returns the expression as it stands, so that it cannot turn up anywhere else. */
function isReturned(expression: NodePath, phases: ReadonlySet<unknown>): boolean {
  const { key, parentPath } = wrapped(expression);
  if (key === 'consequent' || key === 'alternate' || parentPath!.isSequenceExpression()) {
    return isReturned(parentPath!, phases);
  }
  return (key === 'body' || parentPath!.isReturnStatement()) && phases.has(expression.getFunctionParent()?.node);
}

/** A `call` or a `pull` of the module that a computed value could turn out to be. */
export function strayTransfer(module: Module, phases: ReadonlySet<unknown>): NodePath | undefined {
  return module.calls.find(
    (call) =>
      /^(call|pull)$/.test(libraryName(call.get('callee')) ?? '') && !(transferAt(call) && isReturned(call, phases)),
  );
}
