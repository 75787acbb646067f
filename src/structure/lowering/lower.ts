import type { Binding, NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { AWKWARD, type Condition, not, PLAIN, test } from '../flow/condition.js';
import type { Exit } from '../flow/graph.js';
import type { Local, Text } from '../flow/text.js';
import { branch, code, completes, compound, isNote, type List, note, type Statement, Target } from '../flow/tree.js';
import type { Fn } from './definition.js';
import { partsOf } from './frames.js';
import { measure } from './measure.js';
import { contains, type Mention, type Module, type Span, spanOf, within } from '../../source/module.js';
import type { NeverNaN } from './never-nan.js';
import type { Scope } from './scope.js';
import type { Unseen } from './unseen.js';

/** What a function's ways out, and its visits, turn into. */
export interface Meaning {
  /** The statements that are not copied as they stand: each `return`, and each visit. */
  readonly special: readonly t.Node[];
  /** `value` is what is returned, if anything, and `exit` is what returns it, unless the function runs off its end. */
  leave(value: NodePath | undefined, from: Exit['from'], lowering: Lowering, exit?: NodePath): List;
  visit?(): List;
}

/** The jump to a label, or to the phase that follows. `from` is for a jump that is put inside a new statement. */
export type Go = (label?: string, from?: Exit['from']) => List;

export interface Context {
  readonly module: Module;
  readonly scope: Scope;
  readonly neverNaN: NeverNaN;
  readonly unseen: Unseen;
}

const EQUALITIES: Record<string, string> = { '===': '!==', '!==': '===', '==': '!=', '!=': '==' };
const ORDERS: Record<string, string> = { '<': '>=', '>=': '<', '>': '<=', '<=': '>' };

/** Whether it declares what cannot be renamed, so that its block has to stay. */
const keepsName = (node: t.Node): boolean =>
  t.isClassDeclaration(node) || t.isTSTypeAliasDeclaration(node) || t.isTSInterfaceDeclaration(node);

/** Turns one function's body into statements of the tree. Only the statements that hold a way out are opened up. */
export class Lowering {
  private readonly locals = new Map<Binding, Local>();
  /** The comments that have found no place yet. */
  private comments: Span[];

  constructor(
    private readonly context: Context,
    private readonly fn: Fn,
    private readonly meaning: Meaning,
  ) {
    this.comments = within(context.module.comments, fn.node);
  }

  body(): List {
    const { fn, meaning } = this;
    const body = fn.get('body');
    const [first] = fn.get('params');
    const list: Statement[] = [];
    if (first && !first.isIdentifier()) {
      const declares = this.declare(first);
      const text = this.context.scope.unpackParameter(fn, this.locals);
      if (text.length > 0) list.push(code(text, { declares }));
    }
    if (body.isBlockStatement()) list.push(...this.list([body], 'open'));
    else list.push(...this.returning(body, body, body.node.end!, 'open'));
    list.push(...this.notes(fn.node.end!));
    return completes(list) ? [...list, ...meaning.leave(undefined, 'open', this)] : list;
  }

  text(span: Span): Text {
    this.comments = this.comments.filter((comment) => !contains(span, comment));
    return this.context.scope.text(span, this.locals);
  }

  /** An expression, safe to put anywhere. The formatter drops the brackets that are not needed. */
  expression({ node }: NodePath): Text {
    return ['(', ...this.text(spanOf(node)), ')'];
  }

  condition(path: NodePath): Condition {
    if (path.isUnaryExpression({ operator: '!' })) return not(this.condition(path.get('argument')));
    if (path.isLogicalExpression() && path.node.operator !== '??') {
      const [left, right] = [this.condition(path.get('left')), this.condition(path.get('right'))];
      return { kind: path.node.operator, left, right };
    }
    if (!path.isBinaryExpression()) return test(this.text(spanOf(path.node)));
    const { operator } = path.node;
    const sides = [path.get('left'), path.get('right')] as NodePath[];
    const isOrdered = operator in ORDERS && sides.every((side) => this.context.neverNaN.holdsFor(side));
    const opposite = isOrdered ? ORDERS[operator] : EQUALITIES[operator];
    const holds = { text: this.text(spanOf(path.node)), cost: PLAIN };
    if (!opposite) return test(holds.text, AWKWARD);
    const text = [...this.expression(sides[0]), ` ${opposite} `, ...this.expression(sides[1])];
    return { kind: 'test', holds, fails: { text, cost: PLAIN } };
  }

  private notes(before: number): List {
    const due = this.comments.filter((comment) => comment.start < before);
    this.comments = this.comments.slice(due.length);
    return due.map((comment) => note(this.context.module.text(comment)));
  }

  private declare(path: NodePath): Local[] {
    const { module, scope } = this.context;
    if (path.isVariableDeclaration({ kind: 'var' })) return [];
    const home = path.isDeclaration() ? path.parentPath.scope : path.scope;
    return Object.keys(path.getOuterBindingIdentifiers()).flatMap((name) => {
      const binding = home.getBinding(name);
      if (!binding || scope.aliases.has(binding)) return [];
      // A function declaration may be moved up, away from what it uses.
      const isOutOfOrder = (use: Mention): boolean =>
        use.start < path.node.start! ||
        !contains(path.parent, use) ||
        use.path.findParent((above) => above.isFunctionDeclaration() && above.parent === path.parent) !== null;
      const local = { name, pinned: module.mentionsOf(binding).some(isOutOfOrder) };
      this.locals.set(binding, local);
      return [local];
    });
  }

  private list(paths: readonly NodePath[], from: Exit['from']): Statement[] {
    const declared = new Map<NodePath, Local[]>(
      paths.filter((path) => path.isDeclaration()).map((path) => [path, this.declare(path)]),
    );
    const hoisted: Statement[] = [];
    const list: Statement[] = [];
    for (const path of paths) {
      const made = [...this.notes(path.node.start!), ...this.statement(path, from, declared.get(path) ?? [])];
      // A function may be declared after the jump that leaves the code which calls it.
      if (path.isFunctionDeclaration()) hoisted.push(...made);
      else if (completes(list)) list.push(...made);
      else {
        const used = declared.get(path)?.find((local) => local.pinned);
        if (used)
          this.context.module.refuse(path.node, `\`${used.name}\` is used, but is never set: move it before the jump`);
        list.push(...made.filter(isNote));
      }
    }
    return [...hoisted, ...list];
  }

  /** The end of a statement, or of the comment beside it. */
  private reach(node: t.Node): number {
    return this.context.module.commentBeside(node)?.end ?? node.end!;
  }

  private returning(exit: NodePath, value: NodePath | undefined, end: number, from: Exit['from']): List {
    const list = this.meaning.leave(value, from, this, exit);
    return [...this.notes(end), ...list];
  }

  private statement(path: NodePath, from: Exit['from'], declares: Local[]): List {
    const { node } = path;
    if (path.isReturnStatement()) {
      return this.returning(
        path,
        path.node.argument ? (path.get('argument') as NodePath) : undefined,
        this.reach(node),
        from,
      );
    }
    if (this.meaning.special.includes(node)) return [...this.notes(this.reach(node)), ...this.meaning.visit!()];
    if (path.isBlockStatement() && path.node.body.some(keepsName)) return [this.compound(path, from)];
    if (path.isBlockStatement()) return [...this.list(path.get('body'), from), ...this.notes(node.end!)];
    if (!this.meaning.special.some((special) => contains(node, special))) return this.verbatim(path, declares);
    if (!path.isIfStatement()) return [this.compound(path, from)];

    const condition = this.condition(path.get('test'));
    const { consequent, alternate } = path.node;
    const above = this.notes(alternate || t.isBlockStatement(consequent) ? consequent.start! : this.reach(node));
    const yes = this.list([path.get('consequent')], from);
    return [...above, branch(condition, yes, alternate ? this.list([path.get('alternate') as NodePath], from) : [])];
  }

  private verbatim({ node }: NodePath, declares: Local[]): List {
    const text = this.text(spanOf(node));
    if (text.every((piece) => piece === '' || piece === ';')) return [];
    const beside = this.comments.find((comment) => comment === this.context.module.commentBeside(node));
    const ending = [
      this.context.module.source[node.end! - 1] === ';' ? '' : ';',
      ...(beside ? [' ', ...this.text(beside)] : []),
    ];
    return [code([...text, ...ending], { ...measure(node), declares, completes: !t.isCompletionStatement(node) })];
  }

  private compound(path: NodePath, outside: Exit['from']): Statement {
    const { kind, bodies, heads, tails, open, sealed } = partsOf(path, this.context.module.source);
    const from = sealed || outside === 'sealed' ? 'sealed' : 'enclosed';
    const declares = heads.flatMap((head) => this.declare(head));
    const texts: Text[] = [];
    let at = path.node.start!;
    const lists = bodies.map(({ statements, start, end }) => {
      texts.push(this.text({ start: at, end: start }));
      at = end;
      return [...this.list(statements, from), ...this.notes(end)];
    });
    texts.push([...this.text({ start: at, end: path.node.end! }), ';']);
    const target = new Target(kind, kind === 'switch' ? 'cases' : 'loop');
    return compound({ target, texts, declares, tails, open, sealed }, lists);
  }
}
