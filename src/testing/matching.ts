import { format } from '../values/format.js';
import { isList } from '../values/kinds.js';
import { alike, isInteger, isRecord } from './alike.js';
import { type Difference, difference, ending, type Terms } from './difference.js';
import { type Behaviour, hasAnswered, receive } from './observe.js';
import type { Sides } from './shared-cases.js';

type Pair = [Behaviour, Behaviour];

const own = <T>(record: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(record, key) ? record[key] : undefined;

/**
 * Compares two sides that may give one answer in different terms. Each allowance follows from what the sides declare
 * or from the kinds of their values, never from whether it would make them agree.
 */
export class Matching {
  /** The allowances that were made, in words. */
  readonly allowances = new Set<string>();
  /** Which side's result is put in the other's terms, or -1 if neither is a text. */
  readonly text: number;
  private hasShared = false;

  constructor(
    private readonly sides: Sides,
    private readonly maxVisits: number,
  ) {
    this.text = sides.findIndex(({ written }) => written);
  }

  difference(seen: Pair, terms: Terms): Difference | undefined {
    const { text } = this;
    const pair = this.inCommonTerms(seen);
    if (!Array.isArray(pair)) return { ...pair, goto: ending(seen[0]), other: ending(seen[1]) };
    const [result, restated] = [seen[text]?.result, pair[text]?.result];
    // `equal` may change the results, so they are put in words first.
    const both =
      text >= 0 && !alike(result, restated) && `returned ${format(result)}, which stands for ${format(restated)}`;
    const found = difference(...pair, text < 0 ? { ...terms, allowSharing: this.allowSharing } : { ...terms, alike });
    return found?.kind === 'result' && both ? { ...found, [text === 0 ? 'goto' : 'other']: both } : found;
  }

  private readonly allowSharing = (where: string): void => {
    if (!this.hasShared) this.allowances.add(`They do not share the same objects, which is allowed: ${where}.`);
    this.hasShared = true;
  };

  /** The two answers with every allowance made, or else why they do not correspond. */
  inCommonTerms(seen: Pair): Pair | Pick<Difference, 'kind' | 'reason'> {
    const { sides, text } = this;
    const pair = seen.map((one, i) => this.asSequence(one, i, seen[1 - i])) as Pair;
    if (!pair.every(hasAnswered)) return pair;
    if (pair[0].isSequence !== pair[1].isSequence) {
      const [visitor, other] = pair[0].isSequence ? sides : sides.toReversed();
      return { kind: 'error', reason: `${visitor.name} visits items, but ${other.name} gives one result` };
    }
    if (text < 0 || pair[0].isSequence) return pair;
    const restated = this.restate(pair[text].result, pair[1 - text].result);
    if (!restated) return { kind: 'shape', reason: 'the results have different shapes' };
    pair[text] = { ...pair[text], result: restated.value };
    return pair;
  }

  /** A list, as the visits of a generator, if the other side is one. */
  private asSequence(one: Behaviour, i: number, other: Behaviour): Behaviour {
    if (one.isSequence || !other.isSequence || !isList(one.result)) return one;
    const [lister, its] = [this.sides[i].name, this.sides[1 - i].name];
    this.allowances.add(`The items that ${its} visits are matched with the list that ${lister} returns.`);
    const visitor: Behaviour = { ...one, isSequence: true, visits: [], kept: [], result: undefined };
    for (const item of Array.from(one.result).slice(0, this.maxVisits)) receive(visitor, item);
    return visitor.kept.length === this.maxVisits ? { ...visitor, ending: 'cut off' } : visitor;
  }

  /** The text's result in the other side's terms; nothing if their shapes do not correspond. */
  private restate(result: unknown, wanted: unknown): { value: unknown } | undefined {
    const [ours, theirs] = [this.sides[this.text].name, this.sides[1 - this.text].name];
    if (!isRecord(result)) {
      return isRecord(wanted) && result !== null ? undefined : { value: this.part(result, '', wanted, '') };
    }
    if (wanted === null) return { value: result };
    const fields = Object.keys(result);
    if (isList(wanted) && wanted.length === fields.length && fields.every((field) => isInteger(result[field]))) {
      this.allowances.add(`The fields ${fields.join(', ')} of ${ours} are matched, in order, with ${theirs}'s list.`);
      return { value: fields.map((field, i) => this.part(result[field], field, wanted[i], field)) };
    }
    if (!isRecord(wanted)) return undefined;
    const names = Object.keys(wanted);
    if (names.length === 0 || !names.every((name) => fields.includes(name))) return undefined;
    if (fields.length > names.length) {
      this.allowances.add(`Of the fields of ${ours}, only those that ${theirs} has are compared: ${names.join(', ')}.`);
    }
    return {
      value: Object.fromEntries(names.map((name) => [name, this.part(result[name], name, wanted[name], name)])),
    };
  }

  /** One field of the text's result, or with `''` the whole, in the terms of its counterpart. */
  part(value: unknown, field: string, counterpart: unknown, itsField: string): unknown {
    const [ours, theirs] = [this.sides[this.text], this.sides[1 - this.text]];
    if (value === null && !theirs.written && isInteger(counterpart)) {
      this.allowances.add(`Where ${ours.name} gives null, that is matched with -1.`);
      return -1;
    }
    const from = own(ours.written!.positions, field);
    const to = theirs.written ? own(theirs.written.positions, itsField) : 0;
    if (from === undefined || to === undefined || from === to || !isInteger(value)) return value;
    const what = field === '' ? 'The result' : `The field ${field}`;
    this.allowances.add(`${what} is a position: ${ours.name} counts it from ${from}, and ${theirs.name} from ${to}.`);
    return typeof value === 'bigint' ? value + BigInt(to - from) : value + (to - from);
  }
}
