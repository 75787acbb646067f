// The statements that begin and end within one phase.
import { changes } from '../grammar/branches.js';
import { type Counter, type Expression, namesIn, namesSetIn, type Of, type Statement } from '../grammar/syntax.js';
import { escapes, POOL, type Variable } from '../meaning/variables.js';
import type { Span } from '../reading.js';
import {
  type Action,
  alwaysLeaves,
  assign,
  binary,
  type Code,
  helper,
  lengthOf,
  list,
  literal,
  local,
  record,
  variable,
  when,
} from './code.js';
import { itemOf, runOf } from './items.js';
import { isSlice, type Values } from './values.js';

/** A field of the state that the text does not name. */
export interface Extra {
  readonly key: string;
  readonly types: Set<string>;
  readonly initial?: Code;
}

export class Statements {
  readonly extras = new Map<string, Extra>();
  /** The declared ranges of the lists that are given. */
  readonly ranges = new Map<Variable, readonly Expression[]>();
  /** Set if the text has just one visit, and `yields` can work it out. Otherwise a field holds what is visited. */
  onlyVisit: Statement | undefined;
  yielded: { code: Code; type: string } | undefined;
  private temporaries = 0;

  constructor(
    readonly values: Values,
    /** Makes the jumps, which only the flowchart can. */
    public jump: (statement: Of<'goto' | 'stop' | 'steps' | 'loop'>) => Action[] | undefined = () => [],
  ) {}

  extra(name: string, type: string, initial?: Code): Code {
    if (!this.extras.has(name))
      this.extras.set(name, { key: this.values.setting.variables.fresh(name), types: new Set(), initial });
    this.extras.get(name)!.types.add(type);
    return variable(this.extras.get(name)!.key);
  }

  begin(label: string): void {
    this.values.label = label;
    this.values.compared = undefined;
    this.temporaries = this.values.size = 0;
  }

  /** Works a value out now, for use later in the phase. */
  private hold(actions: Action[], value: Code, name: string): Code {
    if (value.op === 'literal') return value;
    const unique = `${name} ${++this.temporaries}`;
    actions.push({ op: 'const', name: unique, value });
    return local(unique);
  }

  all(statements: readonly Statement[]): Action[] {
    return statements.flatMap((one) => this.one(one));
  }

  one(s: Statement): Action[] {
    const { values } = this;
    const { variables, remarks } = values.setting;
    values.size = 0;
    if (s.kind !== 'if' && s.kind !== 'aside') values.compared = undefined;
    switch (s.kind) {
      case 'aside':
        return [{ op: 'comment', at: s }];
      case 'unknown':
        return [
          { op: 'comment', at: s },
          { op: 'throw', message: `${values.label}: "${remarks.quote(s)}" was not translated` },
        ];
      case 'assign':
        return this.assignment(s.targets, s.value, s);
      case 'if': {
        const test = values.present(s.test);
        const [yes, no] = [this.branch(s.yes, s.test, 'and'), this.branch(s.no ?? [], s.test, 'or')];
        if (!alwaysLeaves(yes)) values.compared = undefined;
        return alwaysLeaves(yes) ? [when(test, yes), ...no] : [when(test, yes, no)];
      }
      case 'loop': {
        const actions = this.jump(s) ?? this.loop(s);
        values.compared = undefined;
        return actions;
      }
      case 'move':
        return this.move(s);
      case 'clear': {
        const whole = variables.stackFor(s.of);
        if (whole) return [assign(lengthOf(values.raw(whole)), literal(0))];
        if (s.of.kind === 'name' && variables.indexedFor(s.of.text))
          values.refuse(s, `to empty an array, give its range, as in ${s.of.text}[1..n]`);
        return this.store(s.of, helper('unset'));
      }
      case 'reverse': {
        const whole = variables.wholeFor(s.of);
        const of =
          whole && s.of.kind === 'name' && this.ranges.has(whole)
            ? ({ ...s.of, kind: 'element', array: s.of, subscripts: this.ranges.get(whole)! } as const)
            : s.of;
        const run = isSlice(of)
          ? runOf(values, of, true)
          : void values.refuse(s, 'say which elements to reverse, as in a[1..n]');
        return run
          ? [
              {
                op: 'do',
                value: helper(
                  'reverse',
                  run.of,
                  ...(run.range.step < 0 ? run.bounds.toReversed() : run.bounds),
                  run.where,
                ),
              },
            ]
          : [];
      }
      case 'random':
        if (values.setting.isBig)
          values.refuse(s, 'with "Integers: big" all numbers are integers, and this one is not');
        return this.store(
          s.of,
          helper('uniform', this.extra('random', 'RandomSource', helper('seeded', local('options ')))),
        );
      case 'visit': {
        const item = itemOf(values, s.of, this.ranges);
        if (s === this.onlyVisit && values.bound.size === 0) this.yielded = item;
        return [
          ...(this.yielded === item ? [] : [assign(this.extra('visited', item.type), item.code)]),
          { op: 'visit' },
        ];
      }
      case 'goto':
      case 'stop':
      case 'steps':
        return this.jump(s) ?? [];
      case 'perform':
        return [];
    }
  }

  /** What is done once a test has come out one way. That way, every part of a test joined by `whole` has been tried. */
  private branch(statements: readonly Statement[], test: Expression, whole: 'and' | 'or'): Action[] {
    const last = test.kind === whole ? test.right : test;
    this.values.compared = last.kind === 'relation' ? this.values.pairOf(last.left, last.right) : undefined;
    return this.all(statements);
  }

  /** Gives one value to a place, or to each of a run of elements. */
  private store(target: Expression, value: Code): Action[] {
    if (!isSlice(target)) return [assign(this.values.place(target), value)];
    const run = runOf(this.values, target, true);
    return run
      ? [
          {
            op: 'do',
            value: helper(
              'fill',
              run.of,
              ...(run.range.step < 0 ? run.bounds.toReversed() : run.bounds),
              value,
              run.where,
            ),
          },
        ]
      : [];
  }

  /** Gives several places a value each. All their subscripts are worked out first. */
  private parallel(targets: readonly Expression[], value: Code): Action[] {
    const actions: Action[] = [];
    const set = new Set<string>();
    const places = targets.map((target) => {
      const subscripts = target.kind === 'element' ? target.subscripts : target.kind === 'field' ? target.of : [];
      const isStale = [...namesIn(subscripts)].some((name) => set.has(name));
      for (const name of [...namesIn(target)].slice(0, 1)) set.add(name);
      return this.values.place(target, isStale ? (code) => this.hold(actions, code, 'place') : undefined);
    });
    return [...actions, { op: 'assign', targets: places, value, isParallel: true }];
  }

  private assignment(targets: readonly Expression[], value: Expression, at: Span): Action[] {
    const { values } = this;
    const [target] = targets;
    if (targets.length > 1 && [value, ...targets].some((e) => e.kind === 'tuple' || isSlice(e))) {
      if (value.kind === 'number' || value.kind === 'constant')
        return targets.flatMap((one) => this.assignment([one], value, at));
      return [{ op: 'do', value: values.refuse(at, 'set each of these in a statement of its own') }];
    }
    if (
      isSlice(target) &&
      (isSlice(value) || value.kind === 'tuple' || (value.kind === 'function' && value.name === 'joined'))
    ) {
      const run = runOf(values, target, true);
      const items = itemOf(values, value, this.ranges).code;
      return run
        ? [{ op: 'do', value: helper('copyInto', run.of, ...run.bounds, items, run.where, literal(run.range.step)) }]
        : [];
    }
    if (target.kind !== 'tuple') {
      if (targets.length === 1) return this.store(target, values.value(value));
      const set = namesSetIn(targets);
      const stale = targets.find((one) =>
        [...namesIn(one.kind === 'element' ? one.subscripts : one.kind === 'field' ? one.of : [])].some((name) =>
          set.has(name),
        ),
      );
      if (stale)
        values.setting.remarks.note(stale, 'this place is found before any of the values in the chain has changed');
      return [{ op: 'assign', targets: targets.map((one) => values.place(one)), value: values.value(value) }];
    }
    if (value.kind !== 'tuple' || value.items.length !== target.items.length)
      return [
        {
          op: 'do',
          value: values.refuse(
            value,
            `${target.items.length} places need ${target.items.length} values, in parentheses`,
          ),
        },
      ];
    return this.parallel(target.items, list(value.items.map((item) => values.value(item))));
  }

  private move(s: Of<'move'>): Action[] {
    const { values } = this;
    const { variables, kinds } = values.setting;
    const move = variables.moves.get(s);
    if (!move) return [];
    const { other, pushes } = move;
    if (move.stack.text === POOL) {
      // A node that nothing links to is collected without help, so giving one back only needs it to be there.
      if (pushes) return [{ op: 'do', value: values.present(other) }];
      if (kinds.of(other).kind === 'node')
        return this.store(other, record(kinds.fields.map(({ key }) => [key, helper('unset')])));
      const pool = this.extra(POOL, 'number', literal(0));
      const fields = kinds.addressedBy(kinds.of(other));
      return [
        assign(pool, helper('newAddress', pool, ...fields.map((one) => values.raw(one)))),
        ...this.store(other, values.setting.isBig ? helper('BigInt', pool) : pool),
      ];
    }
    const stack = variables.stackFor(move.stack);
    if (!stack) return [];
    if (pushes)
      return [
        {
          op: 'push',
          stack: values.raw(stack),
          value: other.kind === 'tuple' ? list(other.items.map((e) => values.value(e))) : values.value(other),
        },
      ];
    const entry = helper(stack.sort === 'queue' ? 'dequeue' : 'pop', values.raw(stack), values.where(stack.text));
    return other.kind === 'tuple' ? this.parallel(other.items, entry) : [assign(values.place(other), entry)];
  }

  /**
   * The parts of a counting loop. Its bounds are those with which it begins, so `keep` is asked to hold one that the
   * body may change.
   */
  counting(
    counter: Counter,
    body: readonly Statement[],
    own: Code,
    keep: (code: Code, name: string) => Code,
  ): { first: Code; test: Code; next: Code } {
    const { values } = this;
    const { falls, begins, ends } = counter;
    const one = values.integer(1);
    const checked = (code: Code): Code => (values.setting.isBig ? code : helper('exact', code, values.where()));
    const lasting = (e: Expression, code: Code, name: string): Code =>
      code.op !== 'literal' && (changes(body, e) || namesIn(e).has(counter.variable.text)) ? keep(code, name) : code;
    const edge = (e: Expression, isUp: boolean): Code =>
      values.isWhole(e) ? values.present(e) : values.rounded(e, isUp);

    const first =
      begins === 'value'
        ? values.present(counter.first)
        : begins === 'closed'
          ? edge(counter.first, !falls)
          : checked(binary(edge(counter.first, falls), falls ? '-' : '+', one));
    const last = lasting(
      counter.last,
      values.setting.isBig ? edge(counter.last, falls === (ends === 'closed')) : values.unrounded(counter.last),
      'last',
    );
    const size = values.present(counter.stride);
    const stride =
      size.op === 'literal'
        ? size
        : keep(helper('stride', size, values.where(values.setting.remarks.quote(counter.stride))), 'stride');
    const next = binary(own, falls ? '-' : '+', stride);
    const isUnit = stride.op === 'literal' && stride.value === 1;
    return {
      first,
      test: binary(own, `${falls ? '>' : '<'}${ends === 'closed' ? '=' : ''}`, last),
      next: isUnit ? next : checked(next),
    };
  }

  private loop(s: Of<'loop'>): Action[] {
    const { values } = this;
    const { repetition, body } = s;
    if (repetition.kind === 'while')
      return [
        {
          op: 'while',
          test: values.present(repetition.test),
          body: this.all(body),
          atLeastOnce: repetition.atLeastOnce,
        },
      ];
    const one = values.setting.variables.plainFor(repetition.variable);
    if (values.bound.has(one))
      return [
        { op: 'do', value: values.refuse(repetition.variable, `${one.text} already counts a loop around this one`) },
      ];
    const actions: Action[] = [];
    const isLocal = !escapes(s);
    const name = one.text;
    const counter = isLocal ? local(name) : variable(one.key);
    const parts = this.counting(repetition, body, counter, (code, what) => this.hold(actions, code, what));
    return [
      ...actions,
      {
        op: 'for',
        counter,
        ...parts,
        body: isLocal ? values.withLocal(one, name, () => this.all(body)) : this.all(body),
      },
    ];
  }
}
