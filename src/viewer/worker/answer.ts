import type { Restate } from '../../core/input.js';
import type { Cursor } from '../../trace/seek/cursor.js';
import type { Timeline } from '../../trace/seek/timeline.js';
import { counted, grouped } from '../../values/counted.js';
import { format } from '../../values/format.js';
import { isList } from '../../values/kinds.js';
import type { Answer } from '../protocol.js';
import { brief, cut, explain } from '../text.js';
import { standIn } from './stand-in.js';

/** The most characters of a result, and of a visited item. */
const RESULT_ROOM = 20_000;
const VISIT_ROOM = 2000;

/** The row of a step has room for so much of an item's words, and as much of its value. The list of visits has more. */
const LINE_ROOM = 160;

/** A list that takes more characters than this is too long to count by eye. */
const LONG = 120;

/** Puts the result of a run, and the items that it visits, as the reader is to see them. */
export class Teller {
  constructor(
    private readonly timeline: Timeline,
    readonly restate: Restate,
  ) {}

  result({ run }: Cursor): Answer | undefined {
    return run.done && this.timeline.algorithm.result ? this.answer(run.result, run.state, RESULT_ROOM) : undefined;
  }

  /** An item that the cursor's last step visited. */
  visit({ run }: Cursor, item: unknown): Answer {
    return this.answer(item, run.state, VISIT_ROOM);
  }

  /** The same in one line, for the row of that step. */
  visitLine(cursor: Cursor, item: unknown): string {
    const { words, text, fault } = this.visit(cursor, item);
    return [words, text, fault].flatMap((part) => (part ? cut(part, LINE_ROOM) : [])).join(' · ');
  }

  private answer(value: unknown, state: unknown, room: number): Answer {
    let fault: string | undefined;
    function attempt<T>(name: string, work: () => T, otherwise: T): T {
      try {
        return work();
      } catch (error) {
        fault ??= `${name} failed. ${explain(error)}`;
        return otherwise;
      }
    }
    const shown = attempt('restate', () => this.restate(value), value);
    const said = attempt('inWords', () => this.words(value, state), '');
    if (typeof said !== 'string') fault ??= `inWords must return a string, but it returned ${brief(said)}.`;
    const [text, words] = [format(shown, room + 1), typeof said === 'string' ? said : ''];
    const notes = [
      isList(shown) && text.length > LONG && `${counted(shown.length, 'item')}.`,
      Math.max(text.length, words.length) > room && `Cut off after ${grouped(room)} characters.`,
    ];
    const note = notes.filter(Boolean).join(' ');
    return {
      text: cut(text, room),
      ...(words && { words: cut(words, room) }),
      ...(note && { note }),
      ...(fault && { fault }),
    };
  }

  private words(value: unknown, state: unknown): unknown {
    const { algorithm, copier } = this.timeline;
    if (!algorithm.inWords) return '';
    const copy = standIn({ value, state }, copier);
    // Sentinels are not copied. With a turn of its own at them, what it writes there is undone.
    const before = copier.outside.alterations();
    copier.outside.turnTo({ altered: before });
    try {
      return algorithm.inWords(copy.value, copy.state, this.restate);
    } finally {
      copier.outside.turnTo({ altered: before });
    }
  }
}
