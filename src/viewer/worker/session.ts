import type { AnyAlgorithm } from '../../core/definition.js';
import type { Frame } from '../../core/frames.js';
import type { Restate } from '../../core/input.js';
import type { Jump } from '../../core/program.js';
import type { Cursor } from '../../trace/seek/cursor.js';
import { type Counting, findCounted } from '../../trace/seek/earlier.js';
import { findLastChange, findNext, findPrevious } from '../../trace/seek/find.js';
import { placeOfPath, valueAt } from '../../trace/seek/place.js';
import { frameAt, innermost } from '../../trace/seek/stack.js';
import { BATCH, finish, Timeline, type Work } from '../../trace/seek/timeline.js';
import { Subscripts } from '../../trace/subscripts.js';
import { clone } from '../../values/clone.js';
import { Easel } from '../pictures/draw.js';
import type { Extent, Moment, Move, Row, View, Visited, Wall } from '../protocol.js';
import { isRefusal } from '../text.js';
import { Teller } from './answer.js';
import { describeCalls, describeStack } from './calls.js';
import { failureOf } from './failure.js';
import { historyLog, type Log, visitLog } from './logs.js';
import { Marks } from './marks.js';
import { observe } from './observe.js';
import { describeState } from './parts.js';
import { rehearse } from './rehearsal.js';
import { Sight } from './sight.js';

const MOST_READS = 10;

/** The run after a step, and what that step did. */
interface Reached extends Pick<Moment, 'last' | 'reads'> {
  readonly cursor: Cursor;
  readonly marks: Marks;
  readonly jumps?: ReadonlyMap<Frame, Jump>;
}

/** Where a move has led. */
type Arrival = Pick<Moment, 'step' | 'met' | 'notice'> & { readonly depth?: number };

const arraysFromOne = ({ algorithm: { fromOne = [] }, state }: Frame): unknown[] =>
  fromOne.map((path) => valueAt(state, placeOfPath(path)));

/** One run, and the step of it that is on show. */
export class Session {
  readonly timeline: Timeline;
  unsteady = false;
  private readonly teller: Teller;
  private readonly history: Log<Row>;
  private readonly visits: Log<Visited>;
  private readonly easel = new Easel();
  /** For each long list in the state, where the stretch on show begins. */
  private readonly stretches = new Map<string, number>();
  private readonly first: unknown;
  private shown: Reached | undefined;

  constructor(
    algorithm: AnyAlgorithm,
    args: readonly unknown[],
    seed?: number,
    private readonly wall?: Wall,
    restate: Restate = (result) => result,
  ) {
    this.timeline = new Timeline(algorithm, args, { seed, wall: wall?.steps });
    this.teller = new Teller(this.timeline, restate);
    this.history = historyLog(this.timeline, this.teller);
    this.visits = visitLog(this.timeline, this.teller);
    this.first = clone(finish(this.timeline.seek(0)).run.state);
  }

  extent(running: boolean): Extent {
    const { known, complete, usesLuck, checkpoints } = this.timeline;
    const failure = failureOf(this.timeline, this.wall);
    return { known, complete, running, failure, usesLuck, unsteady: this.unsteady, uncopied: checkpoints.fault };
  }

  /** Makes a move and describes where it led. Once `stopped` holds, the move ends where it has got to. */
  *show(move: Move, view: View, stopped: () => boolean): Work<Moment> {
    const { step, depth, ...how } = yield* this.make(move, view, stopped);
    return { ...how, stopped: stopped(), ...(yield* this.moment(step, depth, view)) };
  }

  private *make(move: Move, view: View, stopped: () => boolean): Work<Arrival> {
    const { timeline } = this;
    if ('to' in move) {
      const { step, notice } = move.link ? yield* this.follow(move.to, move.link.counting, stopped) : { step: move.to };
      while (timeline.known < step && !timeline.complete && !stopped())
        yield* timeline.explore(Math.min(step, timeline.known + BATCH));
      return { step: Math.max(0, Math.min(step, timeline.known)), depth: move.depth, notice };
    }
    if ('lastChange' in move) {
      const depth = yield* this.depthAt(move.from, move.depth, view);
      const { since, ...found } = yield* findLastChange(timeline, move.from, depth, move.lastChange, stopped);
      const { run } = (yield* this.reach(found.step)).cursor;
      return { ...found, depth: innermost(run, (frame) => frame.since === since)?.depth };
    }
    const { from, find, search, stride } = move;
    const depth = stride && Math.max(0, (yield* this.depthAt(from, move.depth, view)) - Number(stride === 'out'));
    return yield* (find === 'next' ? findNext : findPrevious)(timeline, from, { ...search, depth }, stopped);
  }

  private *follow(counted: number, counting: Counting, stopped: () => boolean): Work<Arrival> {
    try {
      const { step, isLater } = yield* findCounted(this.timeline, counted, counting, stopped);
      const notice =
        'The steps of this algorithm have been corrected since this link was made, and the state that it showed lies within a step now. This is the next one.';
      return isLater ? { step, notice } : { step };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return { step: 0, notice: `The run is shown from its start, since ${error.message}.` };
    }
  }

  /** The depth of the frame to show after a step. */
  private *depthAt(step: number, chosen: number | undefined, { overCalls }: View): Work<number> {
    const { depth } = (yield* this.reach(step)).cursor.runner;
    return Math.min(depth, chosen ?? (overCalls ? 0 : depth));
  }

  private *reach(step: number): Work<Reached> {
    if (this.shown?.cursor.steps === step) return this.shown;
    const spare = this.shown?.cursor;
    this.shown = undefined;
    const cursor = yield* this.timeline.seek(step - 1, spare);
    if (step === 0 || cursor.run.done) return (this.shown = { cursor, marks: new Marks(), reads: [] });

    const rehearsal = rehearse(cursor, this.timeline.copier);
    const { row, touched, jumps } = observe(cursor, this.teller);
    this.history.keep(step - 1, row);
    const reads = rehearsal?.ways.includes(row.next) ? rehearsal.reads : [];
    // A value that the step went on to change is told among its changes.
    const kept = reads.filter(({ container, key }) => !touched.get(container)?.old.has(key));
    const told = kept.length > MOST_READS ? [] : kept.map(({ path, text, tip }) => [path, text, tip] as const);
    return (this.shown = { cursor, marks: new Marks(touched, reads), last: row, reads: told, jumps });
  }

  private *moment(step: number, chosen: number | undefined, view: View): Work<Moment> {
    const { algorithm, known } = this.timeline;
    const { cursor, marks, last, reads, jumps } = yield* this.reach(step);
    const history = view.log === 'history' ? yield* this.history.stretch(cursor.steps, view.logFrom) : undefined;
    const visits = view.log === 'visits' ? yield* this.visits.stretch(cursor.visited, view.logFrom) : undefined;
    const depth = yield* this.depthAt(step, chosen, view);

    // No other cursor may be used from here on, or it would take this one's turn at the objects outside the run.
    const { run, runner, tally, names, visited } = cursor;
    const frame = frameAt(run, depth);
    const { begun, taken } = tally.of(frame.algorithm);
    const fromOne = [frame, run.stack[0]].flatMap(arraysFromOne);
    const first = frame.algorithm === algorithm ? this.first : frame.state;
    const at = { next: frame.nodes[frame.at]?.label, last: jumps?.get(frame)?.label, first };
    const sight = new Sight(frame.state, marks, names.of, fromOne, new Subscripts(frame), this.teller.restate, at);
    return {
      step,
      top: describeCalls(cursor, runner.depth, 1)[0],
      chosen: describeCalls(cursor, depth, 1)[0],
      stack: describeStack(cursor, depth, view.stackFrom),
      last,
      ran: jumps?.get(frame),
      reads,
      begun: [...begun],
      taken: [...taken],
      visited,
      state: describeState(sight, view.open, algorithm, this.stretches),
      scenes: this.easel.draw(frame.algorithm, sight, first, view.width),
      width: view.width,
      history,
      visits,
      result: this.teller.result(cursor),
      error: step === known && !run.done ? failureOf(this.timeline, this.wall) : undefined,
    };
  }
}
