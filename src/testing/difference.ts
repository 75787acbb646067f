import type { Criteria } from '../core/criteria.js';
import { format } from '../values/format.js';
import { Comparison, type Mismatch, type Rules } from '../values/mismatch.js';
import { cutOffRemedy, HAND_OUT_COPIES, objection, reusesItems } from './criteria.js';
import type { Behaviour } from './observe.js';
import { stepOf } from './written.js';

export interface Difference {
  /** `incomparable` and `copy` mean that the checker could not tell, which is a failure too. */
  readonly kind:
    | 'endless'
    | 'visits'
    | 'error'
    | 'shape'
    | 'result'
    | 'arguments'
    | 'callbacks'
    | 'sharing'
    | 'ensures'
    | 'incomparable'
    | 'copy';
  /** What differs, in a few words. */
  readonly reason: string;
  /** What each form did, as text. */
  readonly goto: string;
  readonly other: string;
  /** The place and the manner of a difference that those texts do not show. */
  readonly where?: string;
  readonly remedy?: string;
}

/** What to call the two that are compared, and when their values count as the same. */
export interface Terms extends Criteria, Rules {
  readonly names: readonly string[];
  /** A looser equality to use in place of the usual one. */
  readonly alike?: (a: unknown, b: unknown) => boolean;
  /** If given, it hears of the differences that lie only in which objects are shared, and they do not count. */
  readonly allowSharing?: (where: string) => void;
  /** Something in the arguments that is known not to be comparable. */
  readonly doubt?: Mismatch;
}

export const FORM_NAMES = ['the goto form', 'the other form'] as const;

/** How a call ended, as text. */
export function ending(seen: Behaviour): string {
  const step = seen.run && stepOf(seen.run);
  if (seen.ending === 'threw') return `threw ${format(seen.error)}${step ? ` (line ${step.line})` : ''}`;
  if (seen.ending === 'never ended') return 'did not end';
  const returned = `returned ${format(seen.result)}`;
  if (!seen.isSequence) return returned;
  return `visited ${format(seen.visits)}${seen.result === undefined ? '' : `, then ${returned}`}`;
}

const REMEDIES = {
  equal: 'Give `equal`, a function of two results that says whether they count as the same.',
  equalArguments: 'Give `equalArguments`, which is `equal` for the two lists of arguments after the call.',
  equalErrors: 'Give `equalErrors`, which is `equal` for the two errors.',
};

type Test = keyof typeof REMEDIES;
type Show = (seen: Behaviour) => string;
type Compare = (a: unknown, b: unknown, name: string) => Mismatch | undefined;

/** Looks at two calls in one respect after another. Sharing, or what cannot be read, is told if no value differs. */
class Inquiry {
  private sharing: Difference | undefined;
  private doubt: Difference | undefined;
  /** The answer and the arguments are compared as one graph, so that a result which is part of an argument shows. */
  private readonly together: Compare;

  constructor(
    private readonly goto: Behaviour,
    private readonly other: Behaviour,
    private readonly terms: Terms,
  ) {
    this.together = this.comparer();
  }

  verdict(): Difference | undefined {
    const { goto, other } = this;
    const stuck = [goto, other].findIndex((seen) => seen.ending === 'never ended');
    if (stuck >= 0) return this.found('endless', `${this.terms.names[stuck]} did not end`, ending);
    // The forms may stand at different places when they are cut off, so then only the items can be compared.
    const isWhole = goto.ending !== 'cut off';
    const { equal, equalArguments } = this.terms;
    // A result may be part of an argument, which `equal` would then change by sorting it.
    const isEarly = isWhole && equal && !equalArguments;
    const left = isEarly ? this.arguments() : undefined;
    const answers = equal ? (this.endings() ?? this.byEqual()) : (this.items() ?? this.endings());
    const rest = (): Difference | undefined =>
      this.errors() ?? this.results() ?? (isEarly ? left : this.arguments()) ?? this.calls();
    return answers ?? (isWhole ? rest() : undefined) ?? this.sharing ?? this.doubt;
  }

  private comparer(): Compare {
    const { alike } = this.terms;
    if (alike) return (a, b) => (alike(a, b) ? undefined : { isCertain: true, path: '', what: '', isSubtle: false });
    const comparison = new Comparison(this.terms);
    return (a, b, name) => comparison.of(a, b, name);
  }

  private found(kind: Difference['kind'], reason: string, show: Show): Difference {
    return { kind, reason, goto: show(this.goto), other: show(this.other) };
  }

  /** A certain mismatch as a difference. A lesser one is put by. */
  private weigh(
    mismatch: Mismatch | undefined,
    test: Test | undefined,
    kind: Difference['kind'],
    reason: string,
    show: Show,
  ): Difference | undefined {
    if (!mismatch) return undefined;
    const { isCertain, isSubtle, path, what } = mismatch;
    if (!isCertain) {
      const remedy = test ? REMEDIES[test] : 'Leave out `callbacks`, which has no `equal`.';
      this.doubt ??= { ...this.found('incomparable', `${path} is ${what}`, show), remedy };
      return undefined;
    }
    const found = this.found(kind, reason, show);
    const isHidden = isSubtle || found.goto === found.other || found.goto.endsWith('…');
    if (!isHidden || path === '') return found;
    const where = `${path} is ${what}`;
    const told = { ...found, where, ...(isSubtle && test && { remedy: `If that does not matter, give \`${test}\`.` }) };
    if (!mismatch.isSharing) return told;
    if (this.terms.allowSharing) this.terms.allowSharing(where);
    else
      this.sharing ??= {
        ...told,
        kind: 'sharing',
        reason: 'they hold equal values, but do not share the same objects',
      };
    return undefined;
  }

  /** The user's test may change what it is given, so that is put in words first. */
  private ask(
    test: Test,
    pick: (seen: Behaviour) => any,
    kind: Difference['kind'],
    reason: string,
    show: Show,
  ): Difference | undefined {
    const found = this.found(kind, reason, show);
    const why = objection(test, () => this.terms[test]!(pick(this.goto), pick(this.other)));
    return why === undefined ? undefined : { ...found, reason: why || `${reason}, by \`${test}\`` };
  }

  private endings(): Difference | undefined {
    const { goto, other, terms } = this;
    if (goto.ending === other.ending) return undefined;
    const thrower = [goto, other].findIndex((seen) => seen.ending === 'threw');
    if (thrower < 0)
      return this.found(
        'visits',
        'one has more items',
        (seen) => `visited ${seen.visits.length}${seen.ending === 'cut off' ? ' or more' : ''}`,
      );
    return this.found(
      'error',
      `only ${terms.names[0] === FORM_NAMES[0] ? 'one form' : terms.names[thrower]} threw`,
      ending,
    );
  }

  private items(): Difference | undefined {
    const { goto, other } = this;
    const count = Math.max(goto.visits.length, other.visits.length);
    if (count === 0) return undefined;
    const apart = this.comparer();
    for (let i = 0; i < count; i++) {
      const isMissing = i >= goto.visits.length || i >= other.visits.length;
      const mismatch = isMissing ? undefined : apart(goto.visits[i], other.visits[i], 'item');
      if (!isMissing && !mismatch) continue;
      const show: Show = (seen) =>
        i < seen.visits.length
          ? `visited ${format(seen.visits[i])}`
          : seen.ending === 'threw'
            ? ending(seen)
            : 'had no more items';
      const reason = `item ${i + 1} differs`;
      const found = isMissing
        ? this.found('visits', reason, show)
        : this.weigh(mismatch, 'equal', 'visits', reason, show);
      if (found) return found;
    }
    for (let i = 0; i < count; i++) {
      const mismatch = this.together(goto.kept[i], other.kept[i], 'item');
      if (!mismatch) continue;
      const isChanged = [goto, other].some(({ kept, visits, supply }) => supply.hasChanged(kept[i], visits[i]));
      const reason = `item ${i + 1} ${isChanged ? 'is changed after it was handed out' : 'differs'}`;
      const found = this.weigh(
        mismatch,
        'equal',
        'visits',
        reason,
        (seen) => `visited ${format(seen.visits[i])}${isChanged ? `, and left it as ${format(seen.kept[i])}` : ''}`,
      );
      if (found) return isChanged ? { ...found, remedy: HAND_OUT_COPIES } : found;
    }
    return undefined;
  }

  /** For a generator, `equal` gets the lists of all the items. */
  private byEqual(): Difference | undefined {
    const { goto, other } = this;
    if (goto.ending === 'threw' && goto.visits.length + other.visits.length === 0) return undefined;
    if (!goto.isSequence) return this.ask('equal', (seen) => seen.result, 'result', 'the results differ', ending);
    const lists: ('visits' | 'kept')[] = reusesItems(goto) || reusesItems(other) ? ['visits', 'kept'] : ['kept'];
    for (const list of lists) {
      const isLater = list !== lists[0];
      const reason = `the items differ${isLater ? ' once all have been handed out' : ''}`;
      const found = this.ask(
        'equal',
        (seen) => [...seen[list]],
        'visits',
        reason,
        (seen) => `${isLater ? 'left' : 'visited'} ${format(seen[list])}`,
      );
      if (found) return { ...found, ...cutOffRemedy('equal', goto) };
    }
    return undefined;
  }

  private errors(): Difference | undefined {
    const { goto, other, terms } = this;
    if (goto.ending !== 'threw') return undefined;
    if (terms.equalErrors) return this.ask('equalErrors', (seen) => seen.error, 'error', 'the errors differ', ending);
    return this.weigh(
      this.together(goto.error, other.error, 'error'),
      'equalErrors',
      'error',
      'the errors differ',
      ending,
    );
  }

  private results(): Difference | undefined {
    const { goto, other, terms } = this;
    if (terms.equal && !goto.isSequence) return undefined;
    const reason = goto.isSequence ? 'the values returned after the last item differ' : 'the results differ';
    return this.weigh(
      this.together(goto.result, other.result, 'result'),
      goto.isSequence ? undefined : 'equal',
      'result',
      reason,
      ending,
    );
  }

  private arguments(): Difference | undefined {
    const { goto, other, terms } = this;
    const all: Show = (seen) => `left ${format(seen.args).replace(/^\[|\]$/g, '')}`;
    if (terms.equalArguments)
      return this.ask('equalArguments', (seen) => seen.args, 'arguments', 'the arguments are left different', all);
    for (let i = 0; i < goto.args.length; i++) {
      const name = `argument ${i + 1}`;
      const mismatch = this.together(goto.args[i], other.args[i], name);
      const found = this.weigh(
        mismatch,
        'equalArguments',
        'arguments',
        `${name} is left different`,
        (seen) => `left ${format(seen.args[i])}`,
      );
      if (found)
        return terms.equal
          ? { remedy: '`equal` is for results. For the arguments, give `equalArguments`.', ...found }
          : found;
    }
    return this.weigh(terms.doubt, 'equalArguments', 'arguments', '', all);
  }

  private calls(): Difference | undefined {
    const [ours, theirs] = [this.goto.calls, this.other.calls];
    const apart = this.comparer();
    for (let i = 0; i < Math.max(ours.length, theirs.length); i++) {
      const mismatch = apart(ours[i], theirs[i], 'arguments');
      if (!mismatch) continue;
      const found = this.weigh(
        mismatch,
        undefined,
        'callbacks',
        `call ${i + 1} of a function argument differs`,
        (seen) =>
          i < seen.calls.length
            ? `called it with ${format(seen.calls[i]).replace(/^\[|\]$/g, '')}`
            : 'made no more calls',
      );
      if (found) return found;
    }
    return undefined;
  }
}

/** The first way in which two calls differed, if any. */
export const difference = (goto: Behaviour, other: Behaviour, terms: Terms): Difference | undefined =>
  new Inquiry(goto, other, terms).verdict();
