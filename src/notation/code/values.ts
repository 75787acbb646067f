// Expressions to code. Every read is checked, and every sum; `facts.ts` finds the checks that cannot fail.
import { constantOf, number, binary as operation } from '../grammar/build.js';
import { type Expression, namesSetIn, type Of, type Relation } from '../grammar/syntax.js';
import { MOST_NODES, TOO_INTRICATE } from '../grammar/cursor.js';
import type { Keys } from '../meaning/keys.js';
import type { Kinds, Slot } from '../meaning/kinds.js';
import type { Variable, Variables } from '../meaning/variables.js';
import type { Span } from '../reading.js';
import type { Remarks } from '../remarks.js';
import { binary, type Code, helper, type Helper, lengthOf, literal, local, not, type Sign, variable } from './code.js';
import { type Fraction, fractionOf, isHalving, MOST_QUOTIENTS, quotientsIn } from './fractions.js';

export interface Setting {
  readonly variables: Variables;
  readonly kinds: Kinds;
  readonly keys: Keys;
  readonly isBig: boolean;
  readonly remarks: Remarks;
}

const SIGNS: Record<Relation, Sign> = { '=': '===', '≠': '!==', '<': '<', '≤': '<=', '>': '>', '≥': '>=' };
const HELPERS: Record<string, Helper> = {
  '&': 'bitAnd',
  '|': 'bitOr',
  '⊕': 'bitXor',
  '≪': 'shiftLeft',
  '≫': 'shiftRight',
  '^': 'power',
  ν: 'onesIn',
  ρ: 'ruler',
};

export const isSlice = (e: Expression): e is Of<'element'> =>
  e.kind === 'element' && e.subscripts.some(({ kind }) => kind === 'range');

export class Values {
  /** The step, by which errors are named. */
  label = '';
  /** How many values the statement in hand has come to. Making one quotient of several copies their parts. */
  size = 0;
  /** The pair that was compared last, if nothing has been done since. The book counts `K < x` and then `K > x` as one. */
  compared: string | undefined;
  /** What stands for a name that is no field of the state: a loop's own variable, or an argument. */
  readonly bound = new Map<Variable, Code>();

  /** The lists that are given, past whose ends a text may keep a working area. */
  readonly growing = new Set<Variable>();

  constructor(readonly setting: Setting) {}

  refuse(at: Span, reason: string): Code {
    this.setting.remarks.error(at, reason);
    return literal(0);
  }

  where(what?: string): Code {
    return literal(what === undefined ? this.label : `${this.label}: ${what}`);
  }

  integer(value: number): Code {
    return literal(this.setting.isBig ? BigInt(value) : value);
  }

  /** A variable or an array as it stands, unchecked. */
  raw(one: Variable): Code {
    return this.bound.get(one) ?? variable(one.key);
  }

  typeOfSlot({ kind, mayBeNull }: Pick<Slot, 'kind' | 'mayBeNull'>): string {
    const base = {
      number: this.setting.isBig ? 'bigint' : 'number',
      key: 'Key',
      text: 'string',
      truth: 'boolean',
      node: 'Link',
      any: 'unknown',
    }[kind];
    return mayBeNull ? `${base} | null` : base;
  }

  /** The type of an entry of an array or a stack, or of a plain variable. */
  typeOfEntry(one: Variable): string {
    const type = (part: number): string => this.typeOfSlot(this.setting.kinds.slotOf(one, part));
    if (one.width < 2) return type(0);
    return one.sort === 'array'
      ? `Array<${type(0)}>`
      : `[${Array.from({ length: one.width }, (_, i) => type(i)).join(', ')}]`;
  }

  /** A value that may not be Λ. */
  present(e: Expression): Code {
    const code = this.value(e);
    return this.setting.kinds.of(e).mayBeNull
      ? helper('present', code, this.where(this.setting.remarks.quote(e, 30)))
      : code;
  }

  /** A subscript, as a number. It needs no check for overflow, since one that large is refused anyway. */
  subscript(e: Expression): Code {
    if (e.kind === 'number' && /^\d{1,9}$/.test(e.text)) return literal(Number(e.text));
    const code = this.present(e);
    if (this.setting.isBig) return helper('Number', code);
    return code.op === 'helper' && code.name === 'exact' ? code.args[0] : code;
  }

  /** The array of an element or a field, and its subscripts. Nothing for a field of a node. */
  partsOf(e: Of<'element' | 'field'>): { array: Variable; subscripts: readonly Expression[]; isOfNode: boolean } {
    const array = this.setting.variables.indexedFor((e.kind === 'element' ? e.array : e.field).text)!;
    return {
      array,
      subscripts: e.kind === 'element' ? e.subscripts : e.of,
      isOfNode: this.setting.kinds.isOfNode(array),
    };
  }

  /** A place, to be given a value or tested for one. `hold` may keep its subscripts for later. */
  place(e: Expression, hold: (code: Code) => Code = (code) => code): Code {
    const { variables, remarks } = this.setting;
    if (variables.stackFor(e))
      return this.refuse(e, `${remarks.quote(e)} is a stack: push onto it with ⇐, or set it empty`);
    if (e.kind === 'name') return this.raw(variables.plainFor(e));
    if ((e.kind !== 'element' && e.kind !== 'field') || isSlice(e))
      return this.refuse(e, 'only a variable, one element or a field can stand here');
    const { array, subscripts, isOfNode } = this.partsOf(e);
    const [first, second] = subscripts;
    if (isOfNode) return { op: 'member', of: hold(this.present(first)), name: array.key };
    const room = this.growing.has(array) && !second && namesSetIn(e).size > 0 ? [this.raw(array)] : [];
    const checked = (one: Expression): Code =>
      hold(helper('index', this.subscript(one), this.where(array.text), ...room));
    if (second) return { op: 'element', of: helper('row', this.raw(array), checked(first)), at: checked(second) };
    return { op: 'element', of: this.raw(array), at: checked(first) };
  }

  value(e: Expression): Code {
    const { variables, kinds, remarks } = this.setting;
    if (++this.size > 2 * MOST_NODES)
      return this.size === 2 * MOST_NODES + 1 ? this.refuse(e, TOO_INTRICATE) : literal(0);
    switch (e.kind) {
      case 'number':
        return this.number(e);
      case 'constant':
        return literal(e.value);
      case 'name': {
        if (variables.stackFor(e))
          return this.refuse(
            e,
            `${e.text} is a stack: take a value from it with "x ⇐ ${e.text}", or ask if it is empty`,
          );
        const one = variables.plainFor(e);
        return this.bound.get(one) ?? helper('known', variable(one.key), this.where(one.text));
      }
      case 'element':
      case 'field': {
        if (isSlice(e))
          return this.refuse(
            e,
            'a run of elements can be set, reversed, visited or given as the answer, but is no single value',
          );
        const { array, subscripts, isOfNode } = this.partsOf(e);
        if (isOfNode)
          return helper(
            'field',
            this.value(subscripts[0]),
            literal(array.key),
            this.where(remarks.quote(subscripts[0], 30)),
          );
        return helper(
          subscripts.length > 1 ? 'cell' : 'at',
          this.raw(array),
          ...subscripts.map((one) => this.subscript(one)),
          this.where(array.text),
        );
      }
      case 'negative': {
        const of = this.present(e.of);
        const isPlain = of.op === 'literal' && (typeof of.value === 'number' || typeof of.value === 'bigint');
        // Unlike -x, this never gives −0.
        return isPlain ? literal(of.value ? -of.value : of.value) : binary(this.integer(0), '-', of);
      }
      case 'binary':
        return this.arithmetic(e);
      case 'function':
        return this.applied(e);
      case 'relation':
        return this.relation(e);
      case 'and':
      case 'or':
        return binary(this.present(e.left), e.kind === 'and' ? '&&' : '||', this.present(e.right));
      case 'not':
        return not(this.present(e.of));
      case 'empty': {
        const stack = variables.stackFor(e.of);
        if (stack) return binary(lengthOf(this.raw(stack)), '===', literal(0));
        const isLink = e.of.kind === 'name' || (e.of.kind === 'field' && kinds.of(e.of).mayBeNull);
        return isLink ? helper('isEmpty', this.place(e.of)) : binary(this.place(e.of), '===', literal(undefined));
      }
      case 'choice':
        return { op: 'choice', test: this.present(e.test), yes: this.value(e.yes), no: this.value(e.no) };
      case 'tuple':
      case 'range':
        return this.refuse(e, 'several values stand where one is needed');
    }
  }

  private number(e: Of<'number'>): Code {
    const isWhole = /^(\d+|0x.*)$/.test(e.text);
    if (this.setting.isBig)
      return isWhole
        ? literal(BigInt(e.text))
        : this.refuse(e, `with "Integers: big" all numbers are integers, and ${e.text} is none`);
    if (e.text === '∞' || Number(e.text) <= Number.MAX_SAFE_INTEGER)
      return literal(e.text === '∞' ? Infinity : Number(e.text));
    return this.refuse(e, 'this number is too large to be held exactly: write "Integers: big." before the steps');
  }

  private relation({ left, relation, right }: Of<'relation'>): Code {
    const sign = SIGNS[relation];
    const isParity =
      left.kind === 'binary' && left.operator === 'mod' && constantOf(left.right) === 2 && /^[=≠]$/.test(relation);
    if (isParity && right.kind === 'number' && /^[01]$/.test(right.text)) {
      const test = helper(right.text === '0' ? 'isEven' : 'isOdd', this.present(left.left), this.where());
      return relation === '=' ? test : not(test);
    }
    if (
      left.kind === 'tuple' &&
      right.kind === 'tuple' &&
      left.items.length === right.items.length &&
      /^[=≠]$/.test(relation)
    ) {
      const each = left.items.map((item, i) => binary(this.value(item), sign, this.value(right.items[i])));
      return each.reduce((a, b) => binary(a, relation === '=' ? '&&' : '||', b));
    }
    const divided = [left, right].filter((e) => quotientsIn(e).length > 0);
    if (!this.setting.isBig && divided.length === 2)
      return binary(this.unrounded(operation(left, '−', right)), sign, literal(0));
    if (this.setting.isBig && divided.length > 0) {
      const { above, below } = this.fraction(operation(left, '−', right));
      return binary(
        helper('signOfQuotient', this.present(above), this.present(below!), this.where()),
        sign,
        literal(0),
      );
    }
    const [a, b] = [left, right].map((e) =>
      /^[=≠]$/.test(relation) && !divided.includes(e) ? this.value(e) : this.unrounded(e),
    );
    const comparesKeys = this.setting.keys.compare(left, right) && this.pairOf(left, right) !== this.compared;
    return { op: 'binary', sign, left: a, right: b, comparesKeys };
  }

  /** The two sides of a relation, whichever way round they stand. */
  pairOf(left: Expression, right: Expression): string {
    const { text } = this.setting.remarks;
    return [left, right]
      .map(({ from, to }) => text.slice(from, to).replace(/\s/g, ''))
      .sort()
      .join();
  }

  private fraction(e: Expression): Fraction {
    if (quotientsIn(e).length <= MOST_QUOTIENTS) return fractionOf(e);
    this.refuse(e, 'this has too many quotients to be worked out exactly: give some of them names of their own');
    return { above: number(1, e), below: number(1, e) };
  }

  /** A value that is to be compared or rounded, and so may be divided only once, at the end. */
  unrounded(e: Expression): Code {
    const { above, below } = this.fraction(e);
    return below ? this.quotient(above, below) : this.present(above);
  }

  private quotient(above: Expression, below: Expression): Code {
    const [a, b] = [this.present(above), this.present(below)];
    const isSafe = b.op === 'literal' && typeof b.value === 'number' && b.value >= 1 && b.value < Infinity;
    return isSafe ? binary(a, '/', b) : helper('quotient', a, b, this.where());
  }

  private arithmetic(e: Of<'binary'>): Code {
    const { isBig } = this.setting;
    const { left, operator, right } = e;
    const inner = [left, right].flatMap(quotientsIn).filter((one) => isBig || !isHalving(one)).length;
    // One inexact term cannot make a sum an integer, and a long sum of reals is best left as it is written.
    const isAtRisk =
      inner > (isBig || /^[·/]$/.test(operator) ? 0 : 1) && (isBig || quotientsIn(e).length <= MOST_QUOTIENTS);
    if (/^[+−·/]$/.test(operator) && isAtRisk) return this.unrounded(e);
    if (operator === '/') return this.quotient(left, right);
    const [a, b] = [this.present(left), this.present(right)];
    if (operator === 'mod') return helper('mod', a, b, this.where());
    const sign = (
      { '+': '+', '−': '-', '·': '*', ...(isBig && { '&': '&', '|': '|', '⊕': '^' }) } as Record<string, Sign>
    )[operator];
    if (!sign) return helper(HELPERS[operator], a, b, this.where());
    return isBig ? binary(a, sign, b) : helper('exact', binary(a, sign, b), this.where());
  }

  /** The floor or the ceiling of a value. */
  rounded(e: Expression, isUp: boolean): Code {
    if (!this.setting.isBig) return helper(isUp ? 'ceiling' : 'Math.floor', this.unrounded(e));
    if (e.kind === 'function' && (e.name === 'sqrt' || e.name === 'lg'))
      return helper(
        e.name === 'sqrt' ? 'wholeRoot' : 'wholeLg',
        this.present(e.of[0]),
        literal(isUp ? 'up' : 'down'),
        this.where(),
      );
    const { above, below } = this.fraction(e);
    return below
      ? helper(isUp ? 'ceilingOf' : 'floorOf', this.present(above), this.present(below), this.where())
      : this.present(above);
  }

  /** Whether a value is sure to be an integer, if it is finite. */
  isWhole(e: Expression): boolean {
    return this.setting.isBig
      ? quotientsIn(e).length === 0 && !(e.kind === 'function' && /^(sqrt|lg)$/.test(e.name))
      : !this.setting.kinds.of(e).mayBeFraction;
  }

  private applied(e: Of<'function'>): Code {
    const { isBig, variables } = this.setting;
    const { name, of } = e;
    const stack = name === 'abs' ? variables.stackFor(of[0]) : undefined;
    if (name === '…')
      return this.refuse(e, 'the terms around the dots must be elements of one array, as in a[1] … a[n]');
    if (name === 'node') {
      const isNode = this.setting.kinds.of(e).kind === 'node';
      return isNode
        ? this.value(of[0])
        : this.refuse(e, 'NODE and LOC are for linked nodes, and these are numbers: write the subscript itself');
    }
    if (name === 'joined') return this.refuse(e, 'several values stand where one is needed');
    if (name === 'floor' || name === 'ceiling') return this.rounded(of[0], name === 'ceiling');
    if (stack) return isBig ? helper('BigInt', lengthOf(this.raw(stack))) : helper('sizeOf', this.raw(stack));
    if (isBig && /^(sqrt|lg|ln|exp|logarithm)$/.test(name))
      return this.refuse(
        e,
        `with "Integers: big" all numbers are integers: write ${name === 'sqrt' ? '⌊√n⌋ or ⌈√n⌉' : '⌊lg n⌋ or ⌈lg n⌉'}`,
      );
    const args = of.map((one) => this.present(one));
    if (name === 'abs' || name === 'sign') return helper(isBig ? name : `Math.${name}`, args[0]);
    if (name === 'min' || name === 'max')
      return args.reduce((a, b) => ({
        op: 'helper',
        name,
        args: [a, b],
        comparesKeys: this.setting.keys.compare(...of),
        type: this.typeOfSlot({ kind: this.setting.kinds.of(e).kind, mayBeNull: false }),
      }));
    if (name === 'gcd') return args.reduce((a, b) => helper('gcd', a, b, this.where()));
    return helper(HELPERS[name] ?? name, ...args, this.where());
  }

  /** Does something while a loop's variable is a local one. */
  withLocal<T>(one: Variable, name: string, work: () => T): T {
    this.bound.set(one, local(name));
    const value = work();
    this.bound.delete(one);
    return value;
  }
}
