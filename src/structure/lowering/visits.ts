import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { contains, spanOf } from '../../source/module.js';
import { isGlobal, keyOf, libraryName, returnsOf } from '../../source/values.js';
import type { Local, Text } from '../flow/text.js';
import { block, code, type List, note, Target } from '../flow/tree.js';
import type { Definition, Fn, Phase } from './definition.js';
import { type Context, Lowering } from './lower.js';
import { parameter } from './state.js';

/** What may still run in a phase after a visit, and whether the phase may then run off its end. */
interface Sequel {
  readonly parts: readonly NodePath[];
  readonly completes: boolean;
}

function sequelOf(visit: NodePath, fn: Fn): Sequel {
  const statement = visit.find((path) => path.isStatement() || path.parentPath === fn)!;
  const parts = visit.parentPath === statement || visit === statement ? [] : [statement];
  let completes = statement.isStatement() && !statement.isReturnStatement();
  // A `break` or a `continue` may pass a `return` in any of the blocks around it.
  let mayBreak = false;
  for (let path = statement; path.parentPath !== fn; path = path.parentPath!) {
    const parent = path.parentPath!;
    if (parent.isTryStatement()) {
      parts.push(...['handler', 'finalizer'].map((key) => parent.get(key) as NodePath).filter(({ node }) => node));
      completes = true;
    } else if (completes && parent.isLoop()) parts.push(parent);
    else if (completes && path.inList) {
      const later = path.getAllNextSiblings();
      parts.push(...later);
      const stop = later.findIndex((next) => next.isReturnStatement() || next.isThrowStatement());
      for (const { node } of stop < 0 ? later : later.slice(0, stop)) {
        t.traverseFast(node, (inner) => void (mayBreak ||= t.isBreakStatement(inner) || t.isContinueStatement(inner)));
      }
      completes = stop < 0 || mayBreak;
    }
  }
  return { parts, completes };
}

/** Whether a statement around this may have work to do when it is left, or must be left before other code runs. */
const isSealed = (path: NodePath, fn: Fn): boolean =>
  path.findParent((p) => p === fn || p.isTryStatement() || p.isForOfStatement() || p.isLabeledStatement()) !== fn;

function callsOfVisit({ module }: Context, { kind }: Definition, { label, fn }: Phase): NodePath[] {
  const visit = parameter(fn, 1);
  return (visit ? module.mentionsOf(visit) : []).map(({ path, name }) => {
    const refuse = (reason: string): never => module.refuse(path.node, `${label} ${reason}`);
    const call = path.parentPath!;
    if (kind !== 'generator') refuse(`calls ${name}(): define it with generator() and give "yields"`);
    if (path.key !== 'callee' || !call.isCallExpression() || call.node.arguments.length > 0) {
      refuse(`must call ${name}() itself, with no arguments, for that to become a \`yield\``);
    }
    if (path.findParent((p) => p.isFunction() || p.isClass()) !== fn) {
      refuse(`calls ${name}() from an inner function, where no \`yield\` can stand: write a loop`);
    }
    return call;
  });
}

/** Not `yield*`, since the iterator of a list cannot pass on a caller's `throw()`. */
export const handingOver = (queue: string): string => `for (const item of ${queue}.splice(0)) yield item;`;

/** Whether code may throw by design, rather than by a fault. */
function mayThrow(part: NodePath, fn: Fn): boolean {
  const throws = (path: NodePath): boolean => {
    if (!path.isCallExpression() && !path.isOptionalCallExpression() && !path.isNewExpression())
      return path.isThrowStatement();
    const callee = path.get('callee') as NodePath;
    const isVisit = callee.isIdentifier() && callee.node.name === parameter(fn, 1)?.identifier.name;
    return !isVisit && !libraryName(callee) && !isGlobal(callee, `Math.${keyOf(callee.node)}`);
  };
  let found = throws(part);
  part.traverse({ enter: (path) => void (found ||= throws(path)) });
  return found;
}

/**
 * The visits of one phase. Each is a `yield`, unless whoever takes the item could notice that the rest of the step is
 * still to come. Then the items wait for the end of the step: one in a constant, several in a list.
 */
export class Visits {
  /** The calls that are statements, or are returned. One that is part of a larger expression is replaced in its text. */
  readonly whole: NodePath[] = [];
  private readonly calls: readonly NodePath[];
  private readonly sequels: readonly Sequel[] = [];
  private readonly queue: string | undefined;
  private readonly isHeld: boolean = false;

  /** `queueOf` gives the name of the list. */
  constructor(
    private readonly context: Context,
    private readonly definition: Definition,
    private readonly phase: Phase,
    queueOf: () => string,
    isPulled: boolean,
  ) {
    const { fn } = phase;
    this.calls = callsOfVisit(context, definition, phase);
    const sequels = this.calls.map((call) => sequelOf(call, fn));
    const isNoticed = ({ parts }: Sequel, i: number): boolean =>
      isSealed(this.calls[i], fn) || !parts.every((part) => context.unseen.holdsFor(part, fn));
    if (sequels.some(isNoticed)) {
      this.sequels = sequels;
      // An item in a constant would be lost to an error. A puller does lose it, but any other caller gets it first.
      this.isHeld = this.canHold() && (isPulled || !sequels[0].parts.some((part) => mayThrow(part, fn)));
      if (!this.isHeld) this.queue = queueOf();
    }
    for (const call of this.calls) this.place(call);
  }

  /** Whether there is one item, and a constant for it would be in scope at each way out that follows. */
  private canHold(): boolean {
    const [[call, another], [{ parts, completes }], { fn }] = [this.calls, this.sequels, this.phase];
    const home = call.parentPath!.parentPath!;
    if (another || !call.parentPath!.isExpressionStatement() || !home.isBlockStatement()) return false;
    if (t.isBlockStatement(this.definition.output!.node.body) || (completes && home.parentPath !== fn)) return false;
    const exits = returnsOf(fn).filter((exit) => this.follows(exit));
    return parts.every((part) => part.parentPath === home) && ![call, ...exits].some((path) => isSealed(path, fn));
  }

  private place(call: NodePath): void {
    const [{ module, scope }, { label, fn }] = [this.context, this.phase];
    const inFinally = call.findParent((p) => p === fn || p.key === 'finalizer') !== fn;
    const isWhole = t.isExpressionStatement(call.parent) || t.isReturnStatement(call.parent) || call.parent === fn.node;
    if (isWhole && !inFinally) return void this.whole.push(call);

    const { params, body } = this.definition.output!.node;
    if (t.isBlockStatement(body) || (params[0] && !t.isIdentifier(params[0]))) {
      const name = module.text(call.node);
      module.refuse(call.node, `${label} must call ${name} as a statement of its own, outside any \`finally\``);
    }
    const handed = this.hand([`(${scope.string(spanOf(body))})`]).join('');
    scope.edit(spanOf(call.node), isWhole ? handed : `void (${handed})`);
  }

  private hand(item: Text): Text {
    if (!this.queue) return ['yield ', ...item];
    return [`${this.queue}.push(`, ...(item.length > 0 ? item : ['undefined']), ')'];
  }

  private follows(exit: NodePath | undefined): boolean {
    return this.sequels.some(({ parts, completes }, i) => {
      if (!exit) return completes;
      return contains(exit.node, this.calls[i].node) || parts.some(({ node }) => contains(node, exit.node));
    });
  }

  /** The statements that one `visit()` stands for. `item` is the constant, should one be needed. */
  visit(item: Local): List {
    const { output, outputComments } = this.definition;
    const done = new Target('block', 'visit');
    const body = new Lowering(this.context, output!, {
      special: returnsOf(output!).map(({ node }) => node),
      leave: (value, _, self) => {
        const text = value ? self.expression(value) : [];
        if (!this.isHeld) return [code([...this.hand(text), ';']), done.break];
        return value
          ? [code(['const ', { local: item, shorthand: false }, ' = ', ...text, ';'], { declares: [item] })]
          : [];
      },
    }).body();
    const notes = outputComments.map((comment) => note(this.context.module.text(comment)));
    return [...notes, ...(this.isHeld ? body : [block(done, body)])];
  }

  /** The statements that hand over what is waiting at a `return`, or at the phase's end. */
  release(exit: NodePath | undefined, item: Local): List {
    if (!this.follows(exit)) return [];
    return [code(this.isHeld ? ['yield ', { local: item, shorthand: false }, ';'] : [handingOver(this.queue!)])];
  }
}
