import { InputError } from '../core/errors.js';
import { clone } from '../values/clone.js';
import { keepsState } from '../values/closures.js';
import type { Copier } from '../values/copier.js';
import { hasClass, isObject, isProxy, isSealedOff } from '../values/kinds.js';
import { Comparison, type Mismatch, mismatch, type Rules, Twins } from '../values/mismatch.js';
import { pathOf, walk } from '../values/walk.js';
import type { Case } from './case.js';

export const AFRESH =
  'Give `examples`, or the list of cases, as a function that makes them anew, so that each form gets its own; or name in `sentinels` what both may share.';

const THEN = 'To compare what cannot be read, give `equal` for results and `equalArguments` for arguments.';

const isAtom = (value: unknown): boolean => !isObject(value) && typeof value !== 'function';

const isPlainList = (value: unknown): boolean =>
  Array.isArray(value) &&
  !hasClass(value) &&
  !isProxy(value) &&
  value.every(isAtom) &&
  Reflect.ownKeys(value).length === value.length + 1;

/** Gives each run of one case arguments of its own: made afresh if they can be, and otherwise copied. */
export class Supply {
  /** The arguments of the two forms, and which parts of them correspond. */
  readonly pair: readonly [unknown[], unknown[]];
  readonly rules: Rules;
  /** Whether they are only numbers, strings and the like, and lists of those. */
  readonly isFlat: boolean;
  readonly isCopied: boolean;

  constructor(
    private readonly copier: Copier,
    private readonly input: Pick<Case, 'args' | 'again'>,
  ) {
    const isSentinel = (item: object): boolean => copier.outside.has(item);
    this.isFlat = input.args.every((arg) => isAtom(arg) || copier.mayShare(arg) || isPlainList(arg));
    const fresh = this.isFlat ? undefined : this.fresh({ isSentinel });
    this.isCopied = !fresh;
    this.pair = fresh?.pair ?? [this.another(), this.another()];
    this.rules = { isSentinel, twins: fresh?.twins ?? this.twinsOfCopies({ isSentinel }) };
  }

  /** The arguments as they were given, which no form may be left to change. */
  get originals(): readonly unknown[] {
    return this.input.args;
  }

  /** Two sets of new arguments, unless they come out different, or share something that a form could change. */
  private fresh(rules: Rules): { pair: [unknown[], unknown[]]; twins: Twins } | undefined {
    const { again } = this.input;
    if (!again) return undefined;
    const pair: [unknown[], unknown[]] = [[...again()], [...again()]];
    const comparison = new Comparison(rules);
    if (comparison.of(...pair, '')?.isCertain) return undefined;
    for (const [ours, theirs] of comparison.met.ofFirst)
      if (ours === theirs && isObject(ours) && !this.copier.mayShare(ours)) return undefined;
    return { pair, twins: comparison.met };
  }

  private twinsOfCopies(rules: Rules): Twins {
    const [ours, theirs] = this.pair;
    const comparison = new Comparison(rules);
    if (!this.isFlat) comparison.of(ours, theirs, '');
    else ours.forEach((arg, i) => isObject(arg) && comparison.met.add(arg, theirs[i]));
    return comparison.met;
  }

  another(): unknown[] {
    if (!this.isCopied) return [...this.input.again!()];
    try {
      return this.copier.arguments(this.input.args, true);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${error.message}. ${AFRESH} ${THEN}`) : error;
    }
  }

  /** A value as it is now, for comparing later. */
  snapshot<T>(value: T): T {
    return clone(value, { instead: (item) => (this.copier.keeps(item) ? item : undefined) });
  }

  /** Whether a value is no longer as a snapshot shows it. */
  hasChanged(value: unknown, snapshot: unknown): boolean {
    const differs = (now: unknown): boolean =>
      mismatch(now, snapshot, '', { isSentinel: this.rules.isSentinel })?.isCertain === true;
    // What no snapshot takes in, such as a list's hidden field, is no change.
    return differs(value) && differs(this.snapshot(value));
  }

  /** The arguments as they were before a call: its own if it left them alone, so that a result may be found in them. */
  before(after: unknown[]): unknown[] {
    let isReadable = true;
    if (!this.isFlat) walk(after, (value) => void (isReadable &&= !isObject(value) || !isSealedOff(value)));
    return isReadable && !this.closure() && !this.hasChanged(after, [...this.originals]) ? after : this.another();
  }

  /** A method of an argument that keeps its state in a closure, where no change can be seen. */
  closure(): Mismatch | undefined {
    if (this.isFlat) return undefined;
    let path: string | undefined;
    walk(this.originals, (value, spot) => {
      if (typeof value === 'function' && spot.holder !== this.originals && keepsState(value)) path ??= pathOf(spot);
      return !this.copier.keeps(value);
    });
    if (path === undefined) return undefined;
    const named = path.replace(/^\[(\d+)\]/, (_, i) => `argument ${Number(i) + 1}`);
    return { isCertain: false, path: named, what: 'a function that keeps a state of its own', isSubtle: true };
  }
}
