import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { childrenOf } from './measure.js';

/** A phase's own loop, `switch`, `try`, block or labelled statement, cut at the statements that it holds. */
export interface Parts {
  readonly kind: 'loop' | 'switch' | 'block';
  /** For each body: its statements, and the span of the source that it takes up. */
  readonly bodies: readonly { readonly statements: NodePath[]; readonly start: number; readonly end: number }[];
  /** The declarations and parameters in its head. */
  readonly heads: readonly NodePath[];
  readonly tails: readonly number[];
  readonly open: boolean;
  readonly sealed: boolean;
}

/** Whether a statement holds a `break` that may leave it. */
function breaks(node: t.Node, nested = false): boolean {
  if (t.isBreakStatement(node)) return !nested || Boolean(node.label);
  const deeper = (child: t.Node): boolean => nested || t.isLoop(child) || t.isSwitchStatement(child);
  return childrenOf(node).some((child) => !t.isFunction(child) && breaks(child, deeper(child)));
}

const whole = (path: NodePath): Parts['bodies'][number] => ({
  statements: [path],
  start: path.node.start!,
  end: path.node.end!,
});

export function partsOf(path: NodePath, source: string): Parts {
  if (path.isLabeledStatement()) {
    // No other step's code may move in, since it could have a label of the same name.
    const body = path.get('body');
    if (body.isLoop() || body.isLabeledStatement()) return { ...partsOf(body, source), sealed: true };
    return { kind: 'block', bodies: [whole(body)], heads: [], tails: [0], open: true, sealed: true };
  }
  if (path.isBlockStatement()) {
    const bodies = [{ ...whole(path), statements: path.get('body') }];
    return { kind: 'block', bodies, heads: [], tails: [0], open: false, sealed: true };
  }
  if (path.isTryStatement()) {
    const handler = path.node.handler ? (path.get('handler') as NodePath<t.CatchClause>) : undefined;
    const bodies = [path.get('block'), ...(handler ? [handler.get('body')] : [])].map(whole);
    const heads = handler?.node.param ? [handler.get('param') as NodePath] : [];
    return { kind: 'block', bodies, heads, tails: bodies.map((_, i) => i), open: false, sealed: true };
  }
  if (path.isSwitchStatement()) {
    const cases = path.get('cases');
    const bodies = cases.map((clause, i) => {
      const from = clause.node.test?.end ?? clause.node.start!;
      const start = from + /^(?:\/\/.*|\/\*[^]*?\*\/|[^:])*?:/.exec(source.slice(from, clause.node.end!))![0].length;
      return { statements: clause.get('consequent'), start, end: cases[i + 1]?.node.start ?? path.node.end! - 1 };
    });
    const open = cases.every(({ node }) => node.test) || breaks(path.node);
    return { kind: 'switch', bodies, heads: [], tails: [bodies.length - 1], open, sealed: false };
  }
  const node = path.node as t.Loop;
  const head = (t.isForStatement(node) ? path.get('init') : t.isFor(node) ? path.get('left') : undefined) as NodePath;
  const isEndless = !t.isForXStatement(node) && (!node.test || t.isBooleanLiteral(node.test, { value: true }));
  return {
    kind: 'loop',
    bodies: [whole(path.get('body') as NodePath)],
    heads: head?.isVariableDeclaration() ? [head] : [],
    tails: [],
    open: !isEndless || breaks(node),
    // Leaving `for…of` closes the iterator, and that must come before the next step.
    sealed: t.isForOfStatement(node),
  };
}
