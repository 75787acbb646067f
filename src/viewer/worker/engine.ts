import type { Work } from '../../trace/seek/timeline.js';
import type { Reply, Request } from '../protocol.js';
import { complaint } from '../text.js';
import { completed, resolve } from './arguments.js';
import { carriedOver } from './earlier-arguments.js';
import { describeEntry, type Named, summarize } from './entry.js';
import { Session } from './session.js';
import { Shadow } from './shadow.js';
import { study } from './study.js';

const SLICE_MS = 8;
const REPORT_MS = 60;
/** Costs that take longer than this to count report how far they have got. */
const PATIENCE_MS = 150;
/** How long a run goes on unasked, to learn its length. An endless one must not keep a core busy. */
const SURVEY_MS = 3000;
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
  private stopped = false;
  private scheduled = false;
  private reported = 0;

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
      else if (request.type === 'stop') this.stop();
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

  private find(name: string): Named {
    return this.entries.find((entry) => entry.name === name)!;
  }

  private open({ name, given, wall, link }: Message<'open'>): void {
    const named = this.find(name);
    const { algorithm } = named;
    if (this.session?.timeline.algorithm !== algorithm) this.session = this.move = this.survey = undefined;
    const entry = describeEntry(named);
    this.post({ type: 'entry', entry });
    let field: number | undefined;
    try {
      const fault = (index: number): void => void (field = index);
      const whole = completed(algorithm, given, entry.usualSize);
      const asked = link ? carriedOver(algorithm, whole, link.counting, fault) : whole;
      const { args, restate, ...read } = resolve(algorithm, asked, fault);
      this.session = new Session(algorithm, args, asked.seed, wall, restate);
      this.move = undefined;
      this.pending = this.lookAhead(this.session);
      this.survey = undefined;
      this.post({ type: 'opened', ...read });
    } catch (error) {
      this.post({ type: 'refused', field, message: complaint(error), kept: this.session !== undefined });
    }
  }

  private analyze(request: Message<'analyze'>): void {
    study(this.entries, request.study, {
      progress: (progress) => this.isDue() && this.post({ type: 'analyzing', ...progress }),
      found: (findings) => this.post({ type: 'findings', findings }),
    });
  }

  private follow({ name, given }: Message<'shadow'>): void {
    const { algorithm } = this.find(name);
    this.shadow?.release();
    this.shadow = this.move = undefined;
    this.shadow = new Shadow(algorithm, resolve(algorithm, given, () => {}).args, given.seed);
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

  private stop(): void {
    this.stopped = true;
    this.survey = this.pending = undefined;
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
    this.post({ type: 'moment', moment, extent: session.extent(this.survey !== undefined) });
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

  private isDue(): boolean {
    const due = performance.now() > this.reported + REPORT_MS;
    if (due) this.reported = performance.now();
    return due;
  }

  private report(): void {
    if (this.session) this.post({ type: 'extent', extent: this.session.extent(this.survey !== undefined) });
  }

  private schedule(): void {
    if (this.scheduled || !(this.move ?? this.survey)) return;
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
    while (!done && performance.now() < until) done = work!.next().done === true;
    if (done && work === this.move) this.move = undefined;
    else if (done) {
      this.survey = undefined;
      this.report();
    } else if (this.isDue()) this.report();
  }
}
