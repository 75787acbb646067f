import type { Tally } from '../analysis/tally.js';
import type { Criteria } from '../core/criteria.js';
import { format } from '../values/format.js';
import { isObject } from '../values/kinds.js';
import { Loan, lockedParts } from '../values/loan.js';
import { cutOffRemedy, HAND_OUT_COPIES, objection, reusesItems } from './criteria.js';
import { type Difference, difference, ending, type Terms } from './difference.js';
import { type Behaviour, blank, hasAnswered, type Limits, type Recent } from './observe.js';
import type { Trial } from './search.js';
import { AFRESH, type Supply } from './supply.js';

export interface Form {
  readonly name: string;
  observe(seen: Behaviour, limits: Limits, recent?: Recent, tally?: Tally): void;
}

/** For two sides that may give one answer in different terms. */
interface Allowances {
  compare?(seen: Behaviour[], terms: Terms): Difference | undefined;
  /** What each side must meet, and its answer in the terms of that. */
  readonly ensures?: readonly Criteria['ensures'][];
  restate?(seen: Behaviour[]): Behaviour[];
}

/** The runs of one case, by the goto form and by another if there is one. */
export class Bout {
  readonly seen: Behaviour[];
  /** The other form's result before the goto form ran. */
  private earlier: unknown;
  private loan: Loan | undefined;

  constructor(
    private readonly forms: readonly Form[],
    private readonly supplies: readonly Supply[],
    private readonly criteria: Criteria,
  ) {
    this.seen = supplies.map((supply, i) => blank(supply, supply.pair[i]));
  }

  trial(): Trial {
    const { forms, seen } = this;
    return {
      seen: seen[0],
      runOther: (limits) => {
        if (forms.length < 2) return;
        forms[1].observe(seen[1], limits);
        this.earlier = seen[1].supply.snapshot(seen[1].result);
      },
      runGoto: (...given) => forms[0].observe(seen[0], ...given),
      judge: (limits) => this.judge(limits),
      abandon: () => this.loan?.restore(),
    };
  }

  judge(limits: Limits, allowances: Allowances = {}): Difference | undefined {
    const { seen } = this;
    const { compare = ([goto, other], terms) => difference(goto, other, terms) } = allowances;
    const found = seen.length < 2 ? undefined : (this.overwritten() ?? compare(seen, this.terms()));
    if (seen.some((one) => one.ending === 'never ended')) return found;
    const fault = this.brokenCopy(limits) ?? this.breach(limits, allowances);
    const mayBothBeRight =
      (found?.kind === 'result' || found?.kind === 'visits') && this.criteria.ensures && !this.criteria.equal;
    if (fault || !mayBothBeRight || found.remedy || !seen.every(hasAnswered)) return fault ?? found;
    return { ...found, remedy: 'Both meet `ensures`. If either will do, give `equal`.' };
  }

  private terms(): Terms {
    const [ours, theirs] = this.supplies;
    const { isSentinel, twins } = ours.rules;
    const names = this.forms.map(({ name }) => name);
    return { ...this.criteria, names, isSentinel, twins: ours === theirs ? twins : undefined, doubt: ours.closure() };
  }

  /** Whether the user's tests see the runs, and so may have sorted their answers or used them up. */
  private get isHandled(): boolean {
    const { equal, equalArguments, equalErrors } = this.criteria;
    return (equal ?? equalArguments ?? equalErrors) !== undefined;
  }

  private rerun(i: number, limits: Limits, args?: unknown[]): Behaviour {
    const again = blank(this.supplies[i], args);
    this.forms[i].observe(again, limits);
    return again;
  }

  /** Two forms that fill one buffer and return it would always agree. */
  private overwritten(): Difference | undefined {
    const [goto, other] = this.seen;
    if (!isObject(this.earlier) || !hasAnswered(goto) || !other.supply.hasChanged(other.result, this.earlier))
      return undefined;
    return {
      kind: 'result',
      reason: `${this.forms[0].name} changed what ${this.forms[1].name} had returned`,
      goto: ending(goto),
      other: `returned ${format(this.earlier)}`,
    };
  }

  /**
   * A copy is not its original to a `WeakMap`, a closure or a proxy, and two forms that it misleads may agree on
   * nonsense. So each form is also lent the originals, which are then put back as they were.
   */
  brokenCopy(limits: Limits): Difference | undefined {
    for (const [i, supply] of this.supplies.entries()) {
      const seen = this.seen[i];
      if (!supply.isCopied || (supply.isFlat && seen.ending !== 'threw')) continue;
      // What a form freezes could not be put back.
      if (lockedParts(seen.args) > lockedParts(supply.originals)) continue;
      const onCopy = this.isHandled ? this.rerun(i, limits) : seen;
      this.loan = new Loan(supply.originals);
      const real = this.rerun(i, limits, [...supply.originals]);
      const terms = { names: ['', ''], isSentinel: supply.rules.isSentinel };
      let found = difference(onCopy, real, terms);
      if (found && this.isHandled) found = difference(onCopy, real, { ...terms, ...this.criteria });
      this.loan.restore();
      if (!found || found.kind === 'incomparable') continue;
      const texts = this.seen.map((one, k) =>
        k === i ? `${found.goto} on a copy, but ${found.other} on the original` : ending(one),
      );
      return {
        kind: 'copy',
        reason: `${this.forms[i].name} does not treat a copy of the arguments as it does the originals`,
        goto: texts[0],
        other: texts[1] ?? '',
        remedy: `${AFRESH} If the form is meant to vary from call to call, give \`equal\`.`,
      };
    }
    return undefined;
  }

  /** The first answer that does not meet `ensures`. */
  private breach(limits: Limits, { ensures, restate }: Allowances): Difference | undefined {
    if (!this.criteria.ensures) return undefined;
    const runs = this.isHandled ? this.seen.map((_, i) => this.rerun(i, limits)) : this.seen;
    const [goto, other = ''] = runs.map(ending);
    for (const [i, seen] of (restate?.(runs) ?? runs).entries()) {
      if (!hasAnswered(seen)) continue;
      const test = ensures?.[i] ?? this.criteria.ensures;
      const answers = !seen.isSequence ? [seen.result] : reusesItems(seen) ? [seen.visits, seen.kept] : [seen.kept];
      for (const [k, answer] of answers.entries()) {
        const why = objection('ensures', () => test(seen.supply.before(seen.args), answer, seen.args));
        if (why === undefined) continue;
        const whose = runs.length > 1 ? ` of ${this.forms[i].name}` : '';
        const reason = why ? `on the answer${whose}, ${why}` : `the answer${whose} does not meet \`ensures\``;
        const reuse = k > 0 && {
          where: `it left its items as ${format(answer)}`,
          remedy: HAND_OUT_COPIES,
        };
        return { kind: 'ensures', reason, goto, other, ...(reuse || cutOffRemedy('ensures', seen)) };
      }
    }
    return undefined;
  }
}
