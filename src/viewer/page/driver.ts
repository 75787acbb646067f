import type { Link } from '../link.js';
import type { Stops } from '../link-view.js';
import type { Bundle, Entry, Extent, Moment, Reply, Summary, Wall } from '../protocol.js';
import { Connection } from './connection.js';
import { Kept } from './kept.js';
import { type Asked, blank, NO_RUN, reached, refused, retreat, taken } from './openings.js';
import { type Order, Orders } from './orders.js';
import type { Store } from './state.js';
import { absence, linkTo, newSeed, pick, type Wish } from './wish.js';

/** How long work may go on before Stop is offered, and a worker may say nothing before it counts as stuck. */
const BUSY_MS = 250;
const SILENT_MS = 1500;

/** Keeps a worker going, asks it for one thing at a time, and puts its answers in the store. */
export class Driver {
  /** The run on show, or the one that is being opened. */
  wanted: Wish = { name: '', step: 0 };
  private asked: Asked = { drafts: [] };
  private kept = new Kept();
  /** The breakpoints of the algorithms that are not on show. */
  private stops = new Map<string, Stops>();
  /** Whether the moment on show is left from the worker before. */
  private isLeftOver = false;
  /** Whether the entry about to come is the one on show, in a new version and perhaps under a new name. */
  private isRevised = false;
  /**
   * Such an entry is drawn only once its run has been asked for, so that the page and the worker work together. That of
   * a later operation waits too, since its refusal leaves the one before on show.
   */
  private deferred: Entry | undefined;
  /** Why the reader's last wish was given up, to be told once the run before it is back. */
  private apology: string | undefined;
  /** The last fault that belonged to one algorithm, and not to the whole bundle. */
  private runFault: string | undefined;
  private connection: Connection | undefined;
  /** A new worker takes over only once it is ready, so a module saved with a mistake leaves the old run on show. */
  private starting: Connection | undefined;
  private coming: Bundle | undefined;
  private opening = 0;
  private settingUp = false;
  private readonly orders = new Orders();
  private askedAt = 0;
  /** Whether the view changed after the worker was asked. */
  private stale = false;
  /** The step that the worker has just entered. These come too fast to draw, so only one that lasts is shown. */
  private announced: Extent | undefined;
  private workingSince: number | undefined;
  private deadline: number | undefined;

  constructor(private readonly store: Store) {
    setInterval(() => this.watch(), 100);
  }

  /** The link to what is on show. */
  get link(): Link | undefined {
    return linkTo(this.store.state);
  }

  private get goal(): Orders['goal'] {
    const { goal } = this.orders;
    return goal?.to === Infinity ? undefined : goal;
  }

  /** The step on show, or the one that soon will be. */
  get target(): number {
    return this.goal?.to ?? this.store.state.moment?.step ?? 0;
  }

  /** The depth of the frame on show, or of the one that soon will be, if that is known. */
  get depth(): number | undefined {
    const { goal } = this;
    return goal ? goal.depth : this.store.state.moment?.chosen.depth;
  }

  /** Whether it is not yet known where the moves that were asked for will end. */
  get isSearching(): boolean {
    return this.orders.asked !== undefined && !this.goal && !this.store.state.playing;
  }

  get isOpening(): boolean {
    return this.opening > 0;
  }

  /** Whether the moment on show belongs to the run that was asked for last. */
  get settled(): boolean {
    return !this.starting && this.opening === 0 && (!this.orders.asked || this.store.state.playing);
  }

  /** Puts away all that is on show, for another bundle. The next `load` follows this link. */
  begin(bundle: Bundle, link: Wish): void {
    this.starting?.end();
    this.disconnect();
    [this.starting, this.wanted, this.kept, this.isRevised] = [undefined, link, new Kept(), false];
    this.stops = new Map();
    this.store.set({ ...blank(this.store.state), bundle, entries: [], fault: undefined, playing: false });
  }

  /** Starts a worker for a bundle, and has it take up the run on show, or else the one that `link` names. */
  load(bundle: Bundle, link?: Wish, wall?: Wall): void {
    // An example that is changed before it has run has not yet told which parameters its input is for.
    const isUnopened = (this.starting || this.isOpening) && this.kept.isEmpty && !this.wanted.cause;
    if (isUnopened && !link && bundle.text !== undefined) this.wanted = { ...this.wanted, given: undefined };
    this.starting?.end();
    this.starting = undefined;
    if (bundle.fault !== undefined) return this.store.set({ fault: bundle.fault });
    const hear = (reply: Reply): void => {
      if (connection === this.connection) return this.hear(reply);
      this.starting = undefined;
      if (reply.type !== 'ready' || reply.entries.length === 0) {
        connection.end();
        const none = `${bundle.title} exports no algorithm: write "export const name = algorithm({ … })".`;
        return this.store.set({ fault: reply.type === 'failed' ? reply.message : none });
      }
      const run = link ?? this.carried(bundle, reply.entries);
      this.disconnect();
      [this.connection, this.isLeftOver] = [connection, true];
      this.store.set({ bundle, entries: reply.entries, fault: undefined, work: 'idle' });
      this.start(run, wall);
    };
    const connection = new Connection(this.store.data.worker, bundle, hear, this.connection);
    [this.starting, this.coming] = [connection, bundle];
  }

  prepare(text: string): void {
    this.connection?.prepare(text);
  }

  /** The run on show, as a new version of its bundle can have it. */
  private carried(bundle: Bundle, entries: readonly Summary[]): Wish {
    const link = (this.opening === 0 && !this.isLeftOver && this.link) || this.wanted;
    const carried = this.kept.carry(link, this.store.state, entries, bundle.text !== undefined);
    this.isRevised = carried !== undefined;
    return carried ?? link;
  }

  open(link: Wish): void {
    this.kept.moved();
    this.isRevised = false;
    if (this.store.state.fault === this.runFault) this.store.set({ fault: undefined });
    this.start(link);
  }

  private start(link: Wish, wall?: Wall): void {
    const { store } = this;
    const { entries, bundle, work, entry } = store.state;
    if (!this.connection || work === 'silent') {
      this.wanted = link;
      return this.load(this.starting ? this.coming! : bundle, link);
    }
    const found = pick(entries, link.name);
    if (!found) store.set({ notice: absence(entries, link.name) });
    const given = { texts: [], ...link.given, seed: link.given?.seed ?? newSeed() };
    this.wanted = found
      ? { ...link, name: found.name, given }
      : { name: (pick(entries, entry?.name ?? '') ?? entries[0]).name, step: 0, cause: link.cause };
    this.opening++;
    this.asked = { entry, drafts: link.entered ?? store.state.drafts };
    this.orders.clear();
    this.announced = undefined;
    this.connection.lastHeard = performance.now();
    const { name, given: asked, series, splits, step, counting } = this.wanted;
    const counted = step > 0 && step < Infinity ? { counting } : undefined;
    this.connection.send({ type: 'open', name, given: asked, before: series?.before, splits, wall, link: counted });
    store.set({ playing: false, remark: undefined });
  }

  go(move: Order['move'], arrived?: Order['arrived']): void {
    this.kept.moved();
    this.order(move, arrived);
  }

  private order(move: Order['move'], arrived?: Order['arrived']): void {
    const { orders, connection, store } = this;
    if (!connection || !store.state.given || this.opening > 0) return;
    // A move that is slow in coming ends where it has got to.
    const isHurried = orders.asked !== undefined && performance.now() > this.askedAt + BUSY_MS;
    if (isHurried) connection.send({ type: 'stop', isHurried });
    orders.add({ move, arrived });
    if (!orders.asked) this.askNext();
  }

  /** Shows the same step again, as the view now wants it. */
  refresh(): void {
    const { moment } = this.store.state;
    if (this.orders.asked) this.stale = true;
    else if (moment) this.order({ to: moment.step, depth: moment.chosen.depth });
  }

  /** Ends whatever is going on. A worker that does not answer is stuck in a phase, and is replaced. */
  stop(): void {
    this.orders.dropWaiting();
    this.store.set({ playing: false });
    if (!this.starting) this.connection?.send({ type: 'stop' });
    this.deadline ??= performance.now() + (this.store.state.work === 'silent' ? 0 : SILENT_MS);
  }

  /** Tells whether there was an order waiting. */
  private askNext(moment: Moment | undefined = this.store.state.moment): boolean {
    const { extent, view } = this.store.state;
    const move = this.orders.next(moment);
    if (!move) return false;
    [this.stale, this.askedAt] = [false, performance.now()];
    if (!extent?.running) this.connection!.lastHeard = this.askedAt;
    this.connection!.send({ type: 'show', move, view });
    return true;
  }

  private disconnect(): void {
    this.connection?.end();
    this.orders.clear();
    this.connection = this.deadline = this.deferred = undefined;
    [this.opening, this.settingUp] = [0, false];
  }

  private hear(reply: Reply): void {
    const { store } = this;
    this.announced = undefined;
    if (reply.type === 'alive') this.deadline = undefined;
    else if (reply.type === 'entry') this.enter(reply.entry);
    else if (reply.type === 'opened' || reply.type === 'refused') this.opened(reply);
    else if (reply.type === 'outgrown') this.widen(reply.isOpen);
    else if (reply.type === 'failed') {
      this.orders.clear();
      [this.opening, this.settingUp, this.runFault] = [0, false, reply.message];
      store.set({ fault: reply.message, playing: false, extent: undefined });
    } else if (this.opening > 0) return;
    else if (reply.type === 'extent' && reply.extent.entering !== undefined) this.announced = reply.extent;
    else if (reply.type === 'extent') {
      const { moment, extent } = store.state;
      store.set({ extent: reply.extent });
      // The moment on show may have been made before the next step was known to fail.
      if (reply.extent.complete && !extent?.complete && reply.extent.known === moment?.step) this.refresh();
    } else if (reply.type === 'moment') {
      const done = this.orders.asked;
      const isFollowed = this.askNext(reply.moment);
      this.isLeftOver = false;
      store.set({ moment: reply.moment, extent: reply.extent, notice: reply.moment.notice ?? store.state.notice });
      if (isFollowed) return;
      done?.arrived?.(reply.moment);
      if (this.stale) this.refresh();
    }
  }

  private enter(entry: Entry): void {
    if (this.isRevised || (this.wanted.series?.before.length && this.store.state.moment)) this.deferred = entry;
    else this.show(entry);
    this.settingUp = true;
  }

  /** Each algorithm has its own breakpoints, unless a link brings others. */
  private show(entry: Entry): void {
    const { store, stops, wanted } = this;
    const { entry: before, breakpoints, watches } = store.state;
    if (before) stops.set(before.name, { breakpoints, watches });
    if (wanted.cause === 'address' && entry.name === wanted.name)
      stops.set(entry.name, { breakpoints: wanted.breakpoints ?? [], watches: wanted.watches ?? [] });
    const stays = this.isRevised || entry.name === before?.name;
    store.set({ ...(!stays && blank(store.state)), ...(!this.isRevised && stops.get(entry.name)), entry });
  }

  private opened(reply: Extract<Reply, { type: 'opened' | 'refused' }>): void {
    const { store, wanted, deferred, isRevised, apology } = this;
    if (deferred && (isRevised || reply.type === 'opened' || !reply.kept)) this.show(deferred);
    [this.settingUp, this.isRevised, this.deferred] = [false, false, undefined];
    if (this.opening > 1) return void this.opening--;
    const noted = reply.type === 'opened' ? reply.given : wanted.given;
    if (noted) this.kept.note(store.state.entry!.inputs, noted);
    if (reply.type === 'refused') {
      const earlier = retreat(wanted, reply);
      if (earlier) {
        this.start(earlier.wish);
        [this.opening, this.apology] = [1, earlier.apology];
        return;
      }
      this.opening = 0;
      store.set(refused(store.state, wanted, reply, this.asked));
      return reply.kept ? this.refresh() : undefined;
    }
    store.set(taken(store.state, wanted, reply, this.asked));
    if (apology) store.set({ refusal: { message: apology } });
    [this.opening, this.apology] = [0, undefined];
    const { step, depth, counting } = wanted;
    this.wanted = { name: wanted.name, given: reply.given, series: store.state.series, step, depth, counting };
    // A step far ahead may take long to reach, or never be reached, so until then there must be a run on show.
    if (!store.state.moment && step > 0) this.order({ to: 0 });
    const move = { to: step, depth, link: step < Infinity ? { counting } : undefined };
    this.order(move, (moment) => {
      store.set(reached(store.state, wanted, moment));
      wanted.arrived?.();
    });
  }

  /** The run needs bigints, so it begins again with them, and goes to the step that is on show or wanted. */
  private widen(isOpen: boolean): void {
    if (isOpen ? this.opening > 0 : --this.opening > 0) return;
    const { given, drafts, entry } = this.store.state;
    const step = this.orders.goal?.to ?? this.target;
    const wish = isOpen ? { ...this.wanted, given, drafts, step, counting: entry!.counting } : this.wanted;
    this.start({ ...wish, given: { ...wish.given!, bigints: true } });
  }

  private watch(): void {
    const { store, starting, connection } = this;
    const now = performance.now();
    if (this.announced) store.set({ extent: this.announced });
    this.announced = undefined;
    const working = starting || this.orders.asked || this.opening > 0 || (connection && store.state.extent?.running);
    this.workingSince = working ? (this.workingSince ?? now) : undefined;
    const silent = working && now - (starting ?? connection)!.lastHeard > SILENT_MS;
    const work = silent
      ? 'silent'
      : !store.state.playing && now - (this.workingSince ?? now) > BUSY_MS
        ? 'busy'
        : 'idle';
    if (work !== store.state.work) store.set({ work });
    // The old moment spares the page a flicker, but must not pass for the new version's if that is long in coming.
    if (this.isLeftOver && work !== 'idle') store.set({ moment: undefined });
    if (this.deadline !== undefined && now > this.deadline) this.replace();
  }

  private replace(): void {
    const { store, settingUp, link = this.wanted } = this;
    const { bundle, extent, given, drafts } = store.state;
    this.deadline = undefined;
    if (this.starting) {
      this.starting.end();
      this.starting = undefined;
      return store.set({ fault: `${bundle.title} was stopped before it had finished loading.` });
    }
    this.disconnect();
    if (given && extent && !settingUp) {
      return this.load(bundle, { ...link, given, step: extent.known }, { steps: extent.known, label: extent.entering });
    }
    const message = 'Stopped before the first step: the input was still being read or set up.';
    if (!this.link || this.apology) return store.set({ ...NO_RUN, refusal: { message } });
    this.apology = `${message} This is the run from before.`;
    this.load(bundle, { ...this.link, drafts });
  }
}
