import type { Frame } from '../../core/frames.js';
import { together } from '../../core/observer.js';
import type { Jump } from '../../core/program.js';
import { type Change as CellChange, listChanges } from '../../trace/changes.js';
import type { Touch } from '../../trace/recorder.js';
import type { Cursor } from '../../trace/seek/cursor.js';
import { keyOf } from '../../trace/seek/stack.js';
import { Subscripts } from '../../trace/subscripts.js';
import { ABSENT } from '../../values/cells.js';
import { formatInside } from '../../values/format.js';
import type { Names } from '../../values/names.js';
import type { Change, Row } from '../protocol.js';
import { brief } from '../text.js';
import type { Teller } from './answer.js';
import { Deeds } from './deeds.js';

const MOST_CHANGES = 12;
const MOST_VISITS = 4;

function describeChange({ path, before, now, inCaller }: CellChange, names: Names): Change {
  const text = (value: unknown): string | undefined => (value === ABSENT ? undefined : brief(value, 24, names.of));
  const link = names.has(now) && { fields: formatInside(now as object, 48, names.of) };
  return { path, was: text(before), now: text(now), ...link, ...(inCaller && { inCaller }) };
}

export interface Observed {
  readonly row: Row;
  readonly touched: ReadonlyMap<object, Touch>;
  /** The frames whose steps it ended, each with its jump. */
  readonly jumps: ReadonlyMap<Frame, Jump>;
}

/** Takes one step and describes it. */
export function observe(cursor: Cursor, teller: Teller): Observed {
  const { runner, names } = cursor;
  const { run, observer, depth } = runner;
  const deeds = new Deeds(runner);
  runner.observer = together(observer, deeds);
  const recorded = cursor.record();
  runner.observer = observer;
  const changes = listChanges(recorded, names, new Subscripts(recorded.frame));
  const row = {
    step: cursor.steps,
    ...recorded.jump,
    routine: keyOf(run.stack[0].algorithm, recorded.frame.algorithm),
    depth,
    deeds: deeds.told(names.of),
    changes: changes.slice(0, MOST_CHANGES).map((change) => describeChange(change, names)),
    more: Math.max(0, changes.length - MOST_CHANGES),
    visits: run.visits.slice(0, MOST_VISITS).map((item) => teller.visitLine(cursor, item)),
  };
  return { row, touched: recorded.touched, jumps: deeds.made };
}
