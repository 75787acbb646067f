import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { quoteAll } from '../../core/describe.js';
import type { Kind } from '../../source/definition.js';
import { contains, spanOf, within } from '../../source/module.js';
import type { Transfer } from '../../source/transfer.js';
import { isGlobal, keyOf, stringOf, unwrapped } from '../../source/values.js';
import { test } from '../flow/condition.js';
import type { Text } from '../flow/text.js';
import { branch, code, type List, type Statement } from '../flow/tree.js';
import { isNamedIn } from './callees.js';
import { switchOver } from './computed.js';
import type { Definition, Phase } from './definition.js';
import type { Helper } from './helpers.js';
import type { Context, Go, Lowering } from './lower.js';
import { isInside } from './movable.js';
import { canName } from './names.js';

/** What a conversion needs to know of the module around it. */
export interface Surroundings {
  /** What the module calls this export of gotostep. */
  readonly JumpError: string;
  /** Whether the definition is a generator that may be pulled. */
  readonly isPulled: boolean;
  /** Nothing, if the callee's text is out of reach. */
  kindOf(callee: NodePath): Kind | undefined;
  /** Adds one of these functions to the module, and gives its name. */
  helper(helper: Helper): string;
  /** A `call` or a `pull` in the module that no phase returns as it stands. */
  readonly stray: NodePath | undefined;
}

/** One `return` of a phase. */
export interface Departure {
  readonly lowering: Lowering;
  /** Whether items are handed over before the jump. */
  readonly pauses: boolean;
  /** Whether what follows the phase has to stand outside the statement that holds the `return`, as for a `try`. */
  readonly isSealed: boolean;
  /** Ends the phase, and goes on with these statements. */
  goOn(rest: (go: Go) => List): List;
}

type Options = Readonly<Partial<Record<string, string>>>;

function hasWrites({ node }: NodePath): boolean {
  let found = false;
  t.traverseFast(node, (inner) => void (found ||= t.isAssignmentExpression(inner) || t.isUpdateExpression(inner)));
  return found;
}

/** A new constant, and the statement that declares it. */
function constant(name: string, value: Text, type = ''): [use: Text, declaration: Statement] {
  const local = { name, pinned: false };
  const use = [{ local, shorthand: false }];
  return [use, code(['const ', ...use, `${type} = `, ...value, ';'], { declares: [local] })];
}

/** Writes a returned `call` as an ordinary call, a returned `pull` as `next()`, and any other value as a `switch`. */
export class Transfers {
  /** The variables that carry an operand out of a sealed statement. */
  private readonly carriers = new Map<t.Node, string>();

  constructor(
    private readonly context: Context,
    private readonly definition: Definition,
    private readonly surroundings: Surroundings,
    /** Takes the declarations that must come before all steps. */
    private readonly declarations: string[],
  ) {}

  lower(phase: Phase, transfer: Transfer, departure: Departure): List {
    const { kind, path, options } = transfer;
    const refuse = (at: NodePath, reason: string): never =>
      this.context.module.refuse(at.node, `${phase.label} ${reason}`);
    const labels = kind === 'call' ? ['next'] : ['next', 'done'];
    if (!options || !labels.every((key) => options.has(key))) {
      refuse(
        path,
        `must write its ${kind} out in full: ${kind}(${kind === 'call' ? 'f, args' : 'run'}, { ${labels.join(', ')} })`,
      );
    }
    if (kind === 'call') this.checkCallee(phase, transfer.subject, refuse);
    const given = [...options!].filter(([, value]) => !isGlobal(value, 'undefined'));
    const tests = given.map(([, value]) => value).filter((value) => unwrapped(value).isConditionalExpression());
    const [operands, evaluation] = this.operands(phase, transfer, departure, tests);

    const choose = ([first, ...rest]: typeof given, chosen: Options): List => {
      if (!first) return departure.goOn((go) => this.carryOut(phase, transfer, operands, chosen, go));
      const [key, value] = [first[0], unwrapped(first[1])];
      if (value.isConditionalExpression() && key !== 'into') {
        if (!contains(path.node, value.node)) {
          refuse(value, `must choose its "${key}" in the ${kind} itself`);
        }
        const arm = (name: 'consequent' | 'alternate'): List => choose([[key, value.get(name)], ...rest], chosen);
        return [branch(departure.lowering.condition(value.get('test')), arm('consequent'), arm('alternate'))];
      }
      if (key !== 'into' && !labels.includes(key)) refuse(value, `gives ${kind}() "${key}", which it does not take`);
      const text =
        stringOf(value) ??
        refuse(value, `gives ${this.context.module.excerpt(value.node)} as "${key}": write it as plain text`);
      if (key !== 'into' && !phase.to.includes(text)) {
        refuse(value, `gives "${text}" as "${key}" but declares only ${quoteAll([...new Set(phase.to)])}`);
      }
      return choose(rest, { ...chosen, [key]: text });
    };
    return [...evaluation, ...choose(given, {})];
  }

  /** `following` is the label to which `undefined` leads. */
  computed(phase: Phase, following: string, value: NodePath, departure: Departure): List {
    const { module } = this.context;
    const { stray } = this.surroundings;
    if (stray) {
      const [shown, made] = [value, stray].map(({ node }) => module.excerpt(node));
      module.refuse(
        value.node,
        `${phase.label} returns ${shown}, a computed label that may be ${made}: return each call where it is made`,
      );
    }
    // The compiler would reject a case for a label that the value's own type leaves out.
    const given = departure.lowering.expression(value);
    const carrier = departure.isSealed ? this.carrier(value, 'next', ': unknown') : undefined;
    const [use, evaluation] = carrier
      ? [[carrier], code([`${carrier} = `, ...given, ';'])]
      : constant('next', given, ': unknown');
    const fault = this.surroundings.helper('badJump');
    return [evaluation, ...departure.goOn((go) => switchOver(phase, following, use, go, fault))];
  }

  private carrier({ node }: NodePath, wanted: string, type: string): string {
    const { scope } = this.context;
    if (!this.carriers.has(node)) {
      this.carriers.set(node, scope.claim(scope.fresh(wanted)));
      this.declarations.push(`let ${this.carriers.get(node)}${type};`);
    }
    return this.carriers.get(node)!;
  }

  private checkCallee({ fn }: Phase, callee: NodePath, refuse: (at: NodePath, reason: string) => never): void {
    const { module } = this.context;
    const shown = module.excerpt(callee.node);
    const isName = unwrapped(callee).isIdentifier() || unwrapped(callee).isMemberExpression();
    if (!isName || within(module.mentions, callee.node).some(({ binding }) => isInside(fn, binding))) {
      refuse(callee, `calls ${shown}, a computed callee: call each definition by name`);
    }
    if (!isNamedIn(module, this.definition.callees, callee)) {
      refuse(callee, `calls ${shown}, which "calls" does not name: add it`);
    }
  }

  /** The arguments or the run, and the statements that work them out first, if anything comes between. */
  private operands(phase: Phase, transfer: Transfer, departure: Departure, tests: NodePath[]): [Text, List] {
    const { unseen } = this.context;
    const { lowering, pauses, isSealed } = departure;
    const { kind, subject, args } = transfer;
    const whole = args ?? subject;
    const type = args ? `: Readonly<Parameters<typeof ${this.calleeOf(transfer)}>>` : '';
    const spread = args ? ['...'] : [];
    if (isSealed) {
      const name = this.carrier(whole, args ? 'args' : 'run', type && `!${type}`);
      return [[...spread, name], [code([`${name} = `, ...lowering.expression(whole), ';'])]];
    }

    const isDelayed = pauses || tests.length > 0;
    const list = args && unwrapped(args);
    if (list && !(list.isArrayExpression() && list.node.elements.every((item) => t.isExpression(item)))) {
      if (!isDelayed) return [['...', ...lowering.expression(whole)], []];
      const [use, declaration] = constant('args', lowering.expression(whole), type);
      return [['...', ...use], [declaration]];
    }
    const each = list ? (list.get('elements') as NodePath[]) : [subject];
    const orderMatters = [...each, ...tests].some(hasWrites);
    const evaluation: Statement[] = [];
    const texts = each.map((operand): Text => {
      const canWait = orderMatters ? t.isImmutable(operand.node) : unseen.holdsFor(operand, phase.fn);
      if (!isDelayed || canWait) return lowering.expression(operand);
      const name = keyOf(unwrapped(operand).node) ?? '';
      const [use, declaration] = constant(
        canName(name) ? name : kind === 'call' ? 'arg' : 'run',
        lowering.expression(operand),
      );
      evaluation.push(declaration);
      return use;
    });
    return [texts.flatMap((text, i) => (i > 0 ? [', ', ...text] : text)), evaluation];
  }

  private calleeOf({ subject }: Transfer): string {
    return this.context.scope.string(spanOf(unwrapped(subject).node));
  }

  private carryOut(phase: Phase, transfer: Transfer, operands: Text, options: Options, go: Go): List {
    const field = options.into === undefined ? undefined : this.context.scope.field(options.into);
    if (transfer.kind === 'call') return [...this.call(phase, transfer, operands, field), ...go(options.next!)];
    const asked = [...operands, '.next()'];
    if (!field) return [branch(test([...asked, '.done']), go(options.done!)), ...go(options.next!)];
    const [pulled, declaration] = constant('pulled', asked);
    return [
      declaration,
      branch(test([...pulled, '.done']), go(options.done!)),
      code([`${field} = `, ...pulled, '.value;']),
      ...go(options.next!),
    ];
  }

  private call({ label }: Phase, transfer: Transfer, args: Text, field: string | undefined): List {
    const { surroundings } = this;
    const [callee, kind] = [this.calleeOf(transfer), surroundings.kindOf(transfer.subject)];
    const called = [`${callee}(`, ...args, ')'];
    const asking = (helper: Helper): Text => [`${surroundings.helper(helper)}(${callee}, `, ...called, ')'];
    const keep = (value: Text): Statement => code([field ? `${field} = ` : '', ...value, ';']);
    if (kind === 'algorithm') return [keep(called)];
    if (this.definition.kind === 'algorithm') {
      return [keep(kind ? [field ? '[...' : 'void [...', ...called, ']'] : asking('resultOf'))];
    }
    if (!field) return [code(['yield* ', ...(kind ? called : asking('visitsOf')), ';'])];
    const fault = `${label} hands on the visits of ${callee}, so there is no result for "into"`;
    if (kind) this.context.module.refuse(transfer.path.node, fault);
    const thrown = code([`throw new ${surroundings.JumpError}(${JSON.stringify(fault)});`], { completes: false });
    return [branch(test([`${callee}.kind !== 'algorithm'`]), [thrown]), keep(called)];
  }
}
