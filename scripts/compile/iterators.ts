// Turns the `function*` of a copy into an iterator that is written out. Resuming a `function*` costs more than most
// steps do, and an engine can inline `next` into the caller's loop.
import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { continuation, prune } from './continuation.js';
import { reusable } from './reuse.js';
import { expression, print } from './syntax.js';

type Steps = NodePath<t.FunctionExpression>;
type Visit = NodePath<t.YieldExpression>;

const RESUMABLE = /^(Block|Expression|If|Labeled|While|DoWhile|For)Statement$/;

/** A visit's statement and those around it, from the inside out. */
function nestingOf(visit: Visit, steps: Steps): NodePath[] {
  const around = visit.getAncestry().slice(1);
  return around.slice(0, around.indexOf(steps));
}

function labelLoops(steps: Steps): void {
  const labels = new Map<t.Node, string>();
  steps.traverse({
    Loop: ({ node, parent }) =>
      void labels.set(node, t.isLabeledStatement(parent) ? parent.label.name : `o$${labels.size}`),
    'BreakStatement|ContinueStatement'(path) {
      const jump = path.node as t.BreakStatement;
      const target = path.findParent((p) => p.isLoop() || (p.isSwitchStatement() && path.isBreakStatement()));
      if (!jump.label && labels.has(target!.node)) jump.label = t.identifier(labels.get(target!.node)!);
    },
  });
  steps.traverse({
    Loop(path) {
      if (!t.isLabeledStatement(path.parent))
        path.replaceWith(t.labeledStatement(t.identifier(labels.get(path.node)!), path.node));
    },
  });
}

/** Whether a variable of the steps may be needed after a visit. */
function outlives({ scope, referencePaths, constantViolations }: Binding, visit: Visit): boolean {
  if (!scope.path.isAncestor(visit)) return false;
  const isRepeated = visit.findParent((p) => p.isLoop() && (p === scope.path || scope.path.isAncestor(p))) !== null;
  return isRepeated || [...referencePaths, ...constantViolations].some(({ node }) => node.start! >= visit.node.end!);
}

/** The variables that last from one item to the next. */
function lasting(steps: Steps, visits: readonly Visit[]): Binding[] {
  const found = new Set<Binding>();
  steps.traverse({
    Identifier(path) {
      const binding = path.scope.getBinding(path.node.name);
      if (!binding || binding.scope.path.isProgram()) return;
      if (!(path as NodePath).isReferencedIdentifier() && !(path as NodePath).isBindingIdentifier()) return;
      if (!steps.isAncestor(binding.path) || visits.some((visit) => outlives(binding, visit))) found.add(binding);
    },
  });
  return [...found];
}

/** Whether an inner function shares a variable that changes. It would not see the iterator's copy. */
function isShared(binding: Binding, steps: Steps): boolean {
  const owners = [steps, steps.getFunctionParent()];
  const uses = [...binding.referencePaths, ...binding.constantViolations];
  return (
    (!binding.constant || steps.isAncestor(binding.path)) &&
    uses.some((use) => !owners.includes(use.getFunctionParent()))
  );
}

/** Makes assignments of the declarations of variables that have become fields. */
function undeclare(own: readonly Binding[]): void {
  for (const declaration of new Set(own.map(({ path }) => path.parentPath as NodePath<t.VariableDeclaration>))) {
    const set = declaration.node.declarations.map(({ id, init }) =>
      t.assignmentExpression('=', id as t.LVal, init ?? expression('void 0')),
    );
    const all = t.sequenceExpression(set);
    declaration.replaceWith(declaration.key === 'init' ? all : t.expressionStatement(all));
  }
}

/** The names in a tree: all, and those that are assigned to. */
function namesIn(body: t.Node): { all: Set<string>; changed: Set<string> } {
  const [all, changed] = [new Set<string>(), new Set<string>()];
  t.traverseFast(body, (node) => {
    if (t.isIdentifier(node)) all.add(node.name);
    if (t.isAssignmentExpression(node) || t.isUpdateExpression(node))
      for (const name in t.getAssignmentIdentifiers(node)) changed.add(name);
  });
  return { all, changed };
}

/** A function that takes up the variables, runs `body` to a visit, and puts them down. */
function stretch(name: string, body: t.BlockStatement, fields: readonly string[]): string {
  prune(body);
  const { all, changed } = namesIn(body);
  const taken = fields.filter((field) => all.has(field)).map((field) => `let ${field} = it$.${field};`);
  const put = fields.filter((field) => changed.has(field)).map((field) => `it$.${field} = ${field};`);
  return `function ${name}(it$) { ${taken.join('')} ${print(body).replaceAll('put$;', put.join(''))} }`;
}

/** A copy with its iterator written out. One whose visits stand in a `try`, a `switch` or the like stays as it is. */
export function writeOutIterator(program: NodePath<t.Program>, copy: string): string {
  const root = program.scope.getBinding(copy)!.path as NodePath<t.FunctionDeclaration>;
  const call = root.get('body').get('body').at(-1)!.get('argument') as NodePath;
  const steps = call.node && (call.get('callee') as Steps);
  if (!steps?.node?.generator) return print(program.node);
  const visitsIn = (): Visit[] => {
    const visits: Visit[] = [];
    steps.traverse({ Function: (path) => path.skip(), YieldExpression: (path) => void visits.push(path) });
    return visits;
  };
  const variables = lasting(steps, visitsIn());
  const canResume = (visit: Visit): boolean =>
    !visit.node.delegate && nestingOf(visit, steps).every(({ type }) => RESUMABLE.test(type));
  if (!visitsIn().every(canResume) || variables.some((binding) => isShared(binding, steps))) return print(program.node);

  const own = variables.filter((binding) => steps.isAncestor(binding.path));
  // A field that has held `undefined` is slower for good, so one that begins with a literal has it from the start.
  const firstValues = variables.map((binding, i) => {
    const { init } = binding.path.node as t.VariableDeclarator;
    const field = `${binding.identifier.name}$${i}`;
    binding.scope.rename(binding.identifier.name, field);
    return [field, !own.includes(binding) ? field : t.isLiteral(init) ? print(init) : 'void 0'];
  });
  const fields = firstValues.map(([field]) => field);
  undeclare(own);
  labelLoops(steps);

  const visits = visitsIn();
  const reuse = reusable(visits, copy);
  const nestings = visits.map((visit) => nestingOf(visit, steps).map(({ node }) => node));
  visits.forEach((visit, i) => {
    const item = print(visit.node.argument ?? expression('void 0'));
    const pause = t.blockStatement([
      t.variableDeclaration('const', [t.variableDeclarator(t.identifier('item$'), expression(item))]),
      t.expressionStatement(t.identifier('put$')),
      t.expressionStatement(expression(`it$.at = ${i + 2}`)),
      t.returnStatement(t.identifier('item$')),
    ]);
    Object.assign(visit.parent, pause);
  });
  const bodies = [t.cloneNode(steps.node.body), ...nestings.map(continuation)];
  const given = firstValues.filter(([field, value]) => field === value).map(([field]) => field);
  call.replaceWith(expression(`new ${copy}$Items(${given})`));
  const choices = bodies.map((_, i) => `at === ${i + 1} ? ${copy}$${i + 1}(this) : `).reverse();
  return `${print(program.node)}
    ${bodies.map((body, i) => stretch(`${copy}$${i + 1}`, body, fields)).join('\n')}
    class ${copy}$Items extends Items$ {
      constructor(${given}) {
        super();
        ${firstValues.map(([field, value]) => `this.${field} = ${value};`).join('')} ${reuse.field}
      }
      next() {
        const at = this.at;
        this.at = 0;
        const value = ${choices.join('')} void 0;
        return { value, done: this.at === 0 };
      }
      ${reuse.method}
    }
    ${reuse.helper}`;
}
