import type { Cursor } from '../../trace/seek/cursor.js';
import { findVisit } from '../../trace/seek/find.js';
import type { Timeline, Work } from '../../trace/seek/timeline.js';
import type { Row, Stretch, Visited } from '../protocol.js';
import type { Teller } from './answer.js';
import { observe } from './observe.js';

const ROOM = 25;
const MOST_KEPT = 1000;

/** A list too long to keep, of which any stretch can be made again by replay. */
export class Log<T> {
  private readonly kept = new Map<number, T>();
  private cursor: Cursor | undefined;

  /** `make` finds one item. It may use up the run that the last call gave back. */
  constructor(private readonly make: (index: number, spare?: Cursor) => Work<readonly [T, Cursor]>) {}

  keep(index: number, item: T): void {
    this.kept.delete(index);
    this.kept.set(index, item);
    if (this.kept.size > MOST_KEPT) this.kept.delete(this.kept.keys().next().value!);
  }

  /** Items from `from` on, or else the last ones, out of the first `total`. */
  *stretch(total: number, from: number = total): Work<Stretch<T>> {
    const first = Math.max(0, Math.min(from, total - ROOM));
    const items: T[] = [];
    for (let index = first; index < Math.min(total, first + ROOM); index++) {
      let item = this.kept.get(index);
      if (item === undefined) [item, this.cursor] = yield* this.make(index, this.cursor);
      this.keep(index, item);
      items.push(item);
      yield;
    }
    return { first, total, room: ROOM, items };
  }
}

export function historyLog(timeline: Timeline, teller: Teller): Log<Row> {
  return new Log(function* (index, spare) {
    const cursor = yield* timeline.seek(index, spare);
    return [observe(cursor, teller).row, cursor];
  });
}

export function visitLog(timeline: Timeline, teller: Teller): Log<Visited> {
  return new Log(function* (index, spare) {
    // One step may visit many times.
    const holds = spare && index < spare.visited && index >= spare.visited - spare.run.visits.length;
    const cursor = holds ? spare : yield* findVisit(timeline, index, spare);
    const answer = teller.visit(cursor, cursor.run.visits.at(index - cursor.visited));
    return [{ index, step: cursor.steps, ...answer }, cursor];
  });
}
