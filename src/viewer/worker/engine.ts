import { needsBigints } from '../../readers/bigints.js';
import type { Work } from '../../trace/seek/timeline.js';
import type { Reply, Request } from '../protocol.js';
import { complaint } from '../text.js';
import { completed } from './arguments.js';
import { describeEntry, type Named, summarize } from './entry.js';
import { carryOut, EarlierFailure, find, resolveAfter, sequelsOf, split } from './series.js';
import { Session } from './session.js';
import { Shadow } from './shadow.js';
import { study } from './study.js';

const SLICE_MS = 8;
const REPORT_MS = 60;
/** Costs that take longer than this to count report how far they have got. */
const PATIENCE_MS = 150;
/** How long a run goes on unasked, to learn its length. An endless one must not keep a core busy. */
const SURVEY_MS = 20_000;
/** Past so many steps, the survey rests after each move, so that it does not hold up the page's drawing. */
const LONG_RUN = 100_000;
const REST_MS = 100;
/** So many steps are announced one by one, so that the page can name a phase that never returns. */
const ANNOUNCED = 1000;

type Message<T> = Extract<Request, { type: T }>;

/** The worker's side of the viewer. It works in short slices, so that it hears the page between them. */
export class Engine {
  private session: Session | undefined;
  private shadow: Shadow | undefined;
  private move: Work<void> | undefined;
  private survey: Work<void> | undefined;
  /** The survey waits for the first moment, since it may meet a phase that never returns. */
  private pending: Work<void> | undefined;
  private canWiden = false;
  private stopped = false;
  private scheduled = false;
  private reported = 0;
  private rest: ReturnType<typeof setTimeout> | undefined;

  /** `later` calls a function once waiting messages have been heard. */
  constructor(
    private readonly entries: readonly Named[],
    private readonly post: (reply: Reply) => void,
    private readonly later: (work: () => void) => void,
  ) {
    post({ type: 'ready', entries: entries.map(summarize) });
  }

  hear(request: Request): void {
    this.guarded(() => {
      if (request.type === 'open') this.open(request);
      else if (request.type === 'analyze') this.analyze(request);
      else if (request.type === 'shadow') this.follow(request);
      else if (request.type === 'costs') this.move = this.bill(request);
      else if (request.type === 'stop') this.stop(request);
      else [this.move, this.stopped] = [this.show(request), false];
    });
    this.schedule();
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.move = this.survey = undefined;
      this.post({ type: 'failed', message: complaint(error) });
    }
  }

  private open({ name, given, before = [], splits, wall, link }: Message<'open'>): void {
    const named = find(this.entries, name);
    const { algorithm } = named;
    // An operation that is refused leaves the one before it on show.
    if (this.session?.timeline.algorithm !== algorithm && before.length === 0)
      this.session = this.move = this.survey = undefined;
    const entry = describeEntry(named);
    this.post({ type: 'entry', entry });
    let field: number | undefined;
    try {
      const fault = (index: number): void => void (field = index);
      const sofar = carryOut(this.entries, before);
      const whole = completed(algorithm, given, entry.usualSize);
      const [first, ...others] = splits ? split(algorithm, whole, before.length, fault) : [whole];
      const { args, restate, ...read } = resolveAfter(sofar, algorithm, first, fault, link);
      this.session = new Session(algorithm, args, read.given.seed, wall, restate);
      this.canWiden = !read.given.bigints;
      this.move = undefined;
      this.pending = this.lookAhead(this.session);
      this.survey = undefined;
      const more = others.map(({ texts }) => ({ name, given: { texts: [null, ...texts.slice(1)] } }));
      const sequels = sequelsOf(this.entries, named, args[0], sofar !== undefined);
      this.post({ type: 'opened', ...read, outcomes: sofar?.outcomes ?? [], more, sequels });
    } catch (error) {
      if (needsBigints(error) && !given?.bigints) return this.post({ type: 'outgrown', isOpen: false });
      const operation = error instanceof EarlierFailure ? error.index : undefined;
      this.post({ type: 'refused', field, operation, message: complaint(error), kept: this.session !== undefined });
    }
  }

  private analyze(request: Message<'analyze'>): void {
    study(this.entries, request.study, {
      progress: (progress) => this.isDue() && this.post({ type: 'analyzing', ...progress }),
      found: (findings) => this.post({ type: 'findings', findings }),
    });
  }

  private follow({ name, given, before }: Message<'shadow'>): void {
    const { algorithm } = find(this.entries, name);
    this.shadow?.release();
    this.shadow = this.move = undefined;
    const { args } = resolveAfter(carryOut(this.entries, before), algorithm, given);
    this.shadow = new Shadow(algorithm, args, given.seed);
  }

  private *bill({ position, ticket }: Message<'costs'>): Work<void> {
    if (!this.shadow) return;
    const work = this.shadow.bill(position);
    let due = performance.now() + PATIENCE_MS;
    for (let next = work.next(); ; next = work.next()) {
      if (next.done) return this.post({ type: 'bill', bill: next.value, ticket });
      if (performance.now() > due) {
        this.post({ type: 'counting', counted: this.shadow.counted, ticket });
        due += PATIENCE_MS;
      }
      yield;
    }
  }

  private stop({ isHurried }: Message<'stop'>): void {
    this.stopped = true;
    if (!isHurried) this.survey = this.pending = undefined;
    if (this.shadow) this.move = undefined;
    this.post({ type: 'alive' });
    this.report();
  }

  private *show({ move, view }: Message<'show'>): Work<void> {
    const session = this.session!;
    const far = 'to' in move ? move.to > session.timeline.known : 'find' in move && move.find === 'next';
    if (far) yield* this.announce(session, 'to' in move ? move.to : Infinity);
    const moment = yield* session.show(move, view, () => this.stopped);
    [this.survey, this.pending] = [this.survey ?? this.pending, undefined];
    if (this.survey && session.timeline.known > LONG_RUN) {
      clearTimeout(this.rest);
      this.rest = setTimeout(() => ((this.rest = undefined), this.schedule()), REST_MS);
    }
    if (!this.isOutgrown()) this.post({ type: 'moment', moment, extent: session.extent(this.survey !== undefined) });
  }

  private *announce(session: Session, upTo: number): Work<void> {
    const { timeline } = session;
    while (timeline.known < Math.min(upTo, ANNOUNCED) && !timeline.complete && !this.stopped) {
      this.post({ type: 'extent', extent: { ...session.extent(true), entering: timeline.frontier } });
      yield* timeline.explore(timeline.known + 1);
      if (timeline.known === Math.min(upTo, ANNOUNCED)) this.report();
    }
  }

  private *lookAhead(session: Session): Work<void> {
    yield* this.announce(session, Infinity);
    const until = performance.now() + SURVEY_MS;
    for (const _ of session.timeline.explore(Infinity)) {
      if (performance.now() > until) return;
      yield;
    }
    session.unsteady = !(yield* session.timeline.repeats());
  }

  /** A failure for want of bigints is not shown: the page is told to ask again. */
  private isOutgrown(): boolean {
    if (!this.canWiden || !needsBigints(this.session?.timeline.failure?.error)) return false;
    this.post({ type: 'outgrown', isOpen: true });
    return true;
  }

  private isDue(): boolean {
    const due = performance.now() > this.reported + REPORT_MS;
    if (due) this.reported = performance.now();
    return due;
  }

  private report(): void {
    if (this.session && !this.isOutgrown())
      this.post({ type: 'extent', extent: this.session.extent(this.survey !== undefined) });
  }

  private schedule(): void {
    if (this.scheduled || !(this.move || (this.survey && !this.rest))) return;
    this.scheduled = true;
    this.later(() => {
      this.scheduled = false;
      this.guarded(() => this.slice());
      this.schedule();
    });
  }

  private slice(): void {
    const work = this.move ?? this.survey;
    const until = performance.now() + SLICE_MS;
    let done = work === undefined;
    const timeline = this.session?.timeline;
    const wasComplete = timeline?.complete;
    // The page must hear that the run has an end before one of its steps, which may be a long one, is looked into.
    const goesOn = (): boolean => performance.now() < until && timeline?.complete === wasComplete;
    while (!done && goesOn()) done = work!.next().done === true;
    if (done && work === this.move) this.move = undefined;
    else if (done) {
      this.survey = undefined;
      this.report();
    } else if (this.isDue() || timeline?.complete !== wasComplete) this.report();
  }
}
