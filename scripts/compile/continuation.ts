// What remains to be done after a statement, as statements. Every `break` and `continue` must carry a label.
import * as t from '@babel/types';

function jumpsIn(list: readonly t.Node[]): (t.BreakStatement | t.ContinueStatement)[] {
  const jumps: (t.BreakStatement | t.ContinueStatement)[] = [];
  for (const statement of list)
    t.traverseFast(
      statement,
      (node) => void ((t.isBreakStatement(node) || t.isContinueStatement(node)) && jumps.push(node)),
    );
  return jumps;
}

const isLeft = (body: t.Statement, label: string): boolean =>
  jumpsIn([body]).some((jump) => t.isBreakStatement(jump) && jump.label?.name === label);

/** Whether a statement may run off its end. All that cannot be reached within it must be gone. */
function completes(node: t.Statement): boolean {
  if (t.isCompletionStatement(node)) return false;
  if (t.isBlockStatement(node)) return node.body.every(completes);
  if (t.isIfStatement(node)) return !node.alternate || completes(node.consequent) || completes(node.alternate);
  if (t.isLabeledStatement(node)) return completes(node.body) || isLeft(node.body, node.label.name);
  return !(t.isWhileStatement(node) && t.isBooleanLiteral(node.test, { value: true }));
}

/** Drops the statements that cannot be reached. */
export function prune(node: t.Statement): void {
  if (t.isIfStatement(node)) [node.consequent, node.alternate ?? []].flat().forEach(prune);
  else if (t.isLabeledStatement(node) || t.isLoop(node)) prune(node.body);
  else if (t.isBlockStatement(node)) {
    node.body.forEach(prune);
    const last = node.body.findIndex((statement) => !completes(statement));
    if (last >= 0) node.body.length = last + 1;
  }
}

/** Puts statements in a block, out of which their jumps of one kind to `label` now break. */
function enclosed(list: t.Statement[], label: string, type: t.Node['type'], as: string): t.Statement[] {
  const jumps = jumpsIn(list).filter((jump) => jump.type === type && jump.label?.name === label);
  for (const jump of jumps) Object.assign(jump, t.breakStatement(t.identifier(as)));
  return jumps.length > 0 ? [t.labeledStatement(t.identifier(as), t.blockStatement(list))] : list;
}

/** A loop from its next round on. */
function nextRounds(labelled: t.LabeledStatement): t.Statement[] {
  const again = t.cloneNode(labelled);
  const loop = again.body;
  if (t.isDoWhileStatement(loop)) return [t.ifStatement(t.cloneNode(loop.test), again)];
  if (!t.isForStatement(loop)) return [again];
  loop.init = null;
  return [...(loop.update ? [t.expressionStatement(t.cloneNode(loop.update))] : []), again];
}

/** `nesting` is a statement and all those around it, from the inside out. */
export function continuation(nesting: readonly t.Node[]): t.BlockStatement {
  let rest: t.Statement[] = [];
  for (let i = 1; i < nesting.length; i++) {
    const [inner, outer] = [nesting[i - 1] as t.Statement, nesting[i]];
    if (t.isBlockStatement(outer)) {
      const later = outer.body.slice(outer.body.indexOf(inner) + 1).map((node) => t.cloneNode(node));
      rest = [t.blockStatement([...rest, ...later])];
    } else if (t.isLabeledStatement(outer)) {
      const { name } = outer.label;
      if (t.isLoop(inner)) rest = [...enclosed(rest, name, 'ContinueStatement', `${name}$round`), ...nextRounds(outer)];
      rest = enclosed(rest, name, 'BreakStatement', `${name}$left`);
    }
  }
  return t.blockStatement(rest);
}
