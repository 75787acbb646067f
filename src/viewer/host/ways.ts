import type { NodePath } from '@babel/traverse';
import { END } from '../../core/phase.js';
import type { Fn } from '../../source/definition.js';
import type { Module } from '../../source/module.js';
import { transferAt } from '../../source/transfer.js';
import { isGlobal, resolved, stringOf } from '../../source/values.js';
import type { Reason, Way } from '../protocol.js';
import { answersIn } from './answers.js';

/** The tests passed so far, or nothing if control cannot be here. */
type Route = readonly Reason[] | undefined;

export interface Exits {
  /** Each with the tests that lead there. */
  readonly ways: readonly Way[];
  /** The lines that return what the text does not tell. */
  readonly unread: readonly number[];
}

/** The ways out of a phase. Their lines are counted from `firstLine` of the module. */
export function exitsOf(phase: Fn, module: Module, firstLine: number): Exits {
  const ways: Way[] = [];
  const unread = new Set<number>();
  const quote = (path: NodePath): string => module.text(path.node).replace(/\s*\n\s*/g, ' ');
  const past = (route: readonly Reason[], test: NodePath, held: boolean): Reason[] => [
    ...route,
    { test: quote(test), held, where: answersIn(test, phase).map((pair) => pair.map(quote).join(' = ')) },
  ];

  function leave(returned: NodePath, because: readonly Reason[], line: number): void {
    const value = returned.node && resolved(returned);
    if (!value || isGlobal(value, 'undefined') || value.isUnaryExpression({ operator: 'void' })) {
      ways.push({ line, because });
      return;
    }
    // `END` may have come through a module of the user's own.
    const next = stringOf(value) ?? (value.isIdentifier({ name: 'END' }) ? END : undefined);
    const transfer = transferAt(value);
    if (next !== undefined) ways.push({ next, line, because });
    else if (value.isConditionalExpression()) {
      leave(value.get('consequent'), past(because, value.get('test'), true), line);
      leave(value.get('alternate'), past(because, value.get('test'), false), line);
    } else if (transfer) {
      for (const key of transfer.kind === 'call' ? ['next'] : ['next', 'done']) {
        const label = transfer.options?.get(key);
        if (label) leave(label, because, line);
        else unread.add(line);
      }
    } else unread.add(line);
  }

  const inTurn = (statements: readonly NodePath[], route: Route): Route =>
    statements.reduce<Route>((so, statement) => follow(statement, so), route);

  function follow(path: NodePath, route: Route): Route {
    if (!path.node || !route) return route;
    const part = (key: string): NodePath => path.get(key) as NodePath;
    if (path.isBlockStatement()) return inTurn(path.get('body'), route);
    if (path.isReturnStatement()) leave(part('argument'), route, path.node.loc!.start.line - firstLine);
    if (path.isCompletionStatement()) return undefined;
    if (path.isIfStatement()) {
      const yes = follow(part('consequent'), past(route, part('test'), true));
      const no = follow(part('alternate'), past(route, part('test'), false));
      return yes && no ? route : (yes ?? no);
    }
    // Control may leave these at many points, so nothing learned inside them holds afterwards.
    if (path.isLoop() || path.isLabeledStatement() || path.isCatchClause()) follow(part('body'), route);
    else if (path.isSwitchStatement()) for (const clause of path.get('cases')) inTurn(clause.get('consequent'), route);
    else if (path.isTryStatement()) for (const key of ['block', 'handler', 'finalizer']) follow(part(key), route);
    return route;
  }

  const body = phase.get('body');
  if (!body.isBlockStatement()) leave(body, [], body.node.loc!.start.line - firstLine);
  else {
    const because = follow(body, []);
    if (because) ways.push({ because });
  }
  return { ways, unread: [...unread] };
}
