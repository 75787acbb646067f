import type { Link } from '../link.js';
import type { Bundle, Entry, Extent, Moment, Move, Reply, Summary, Wall } from '../protocol.js';
import { Connection } from './connection.js';
import { Kept } from './kept.js';
import type { State, Store } from './state.js';

/** How long work may go on before Stop is offered, and a worker may say nothing before it counts as stuck. */
const BUSY_MS = 250;
const SILENT_MS = 1500;

interface Order {
  readonly move: Move;
  /** Hears the moment, unless a later order took this one's place. */
  readonly arrived?: (moment: Moment) => void;
}

function pick(entries: readonly Summary[], wanted: string): Summary | undefined {
  const exactly = entries.find(({ name }) => name === (wanted || 'default'));
  const lower = wanted.toLowerCase();
  const roughly = entries.find(({ name, id }) => name.toLowerCase() === lower || id?.toLowerCase() === lower);
  return exactly ?? (wanted === '' ? entries[0] : roughly);
}

/** The state with no run, and nothing that belonged to one. */
const blank = ({ view }: State): Partial<State> => ({
  entry: undefined,
  given: undefined,
  moment: undefined,
  extent: undefined,
  refusal: undefined,
  drafts: [],
  previews: [],
  notes: [],
  breakpoints: [],
  watches: [],
  view: { width: view.width, open: new Map(), log: 'history', overCalls: view.overCalls },
});

export const newSeed = (): number => Math.floor(Math.random() * 1e6);

/** Keeps a worker going, asks it for one thing at a time, and puts its answers in the store. */
export class Driver {
  /** The run on show, or the one that is being opened. */
  wanted: Link = { name: '', step: 0 };
  private kept = new Kept();
  /** Whether the moment on show is left from the worker before. */
  private isLeftOver = false;
  /** Whether the entry about to come is the one on show, in a new version and perhaps under a new name. */
  private isRevised = false;
  /** Such an entry is drawn only once its run has been asked for, so that the page and the worker work together. */
  private revised: Entry | undefined;
  private connection: Connection | undefined;
  /** A new worker takes over only once it is ready, so a module saved with a mistake leaves the old run on show. */
  private starting: Connection | undefined;
  private coming: Bundle | undefined;
  private opening = 0;
  private settingUp = false;
  private asked: Order | undefined;
  private waiting: Order | undefined;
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
    const { entry, given, moment, extent, view } = this.store.state;
    if (!entry || !given || !moment) return undefined;
    const needsSeed = given.size !== undefined || extent?.usesLuck;
    const { step, chosen, top } = moment;
    return {
      name: entry.name,
      given: needsSeed ? given : { ...given, seed: undefined },
      step,
      counting: entry.counting,
      depth: chosen.depth < top.depth || (view.overCalls && top.depth > 0) ? chosen.depth : undefined,
    };
  }

  /** The step on show, or the one that soon will be. */
  get target(): number {
    const move = (this.waiting ?? this.asked)?.move;
    return move && 'to' in move && Number.isFinite(move.to) ? move.to : (this.store.state.moment?.step ?? 0);
  }

  /** The depth of the frame on show, or of the one that soon will be, if that is known. */
  get depth(): number | undefined {
    const move = (this.waiting ?? this.asked)?.move;
    return move && 'to' in move ? move.depth : this.store.state.moment?.chosen.depth;
  }

  /** Whether the moment on show belongs to the run that was asked for last. */
  get settled(): boolean {
    return !this.starting && this.opening === 0 && (!this.asked || this.store.state.playing);
  }

  /** Puts away all that is on show, for another bundle. The next `load` follows this link. */
  begin(bundle: Bundle, link: Link): void {
    this.starting?.end();
    this.disconnect();
    [this.starting, this.wanted, this.kept, this.isRevised] = [undefined, link, new Kept(), false];
    this.store.set({ ...blank(this.store.state), bundle, entries: [], fault: undefined, playing: false });
  }

  /** Starts a worker for a bundle, and has it take up the run on show, or else the one that `link` names. */
  load(bundle: Bundle, link?: Link, wall?: Wall): void {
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
  private carried({ text }: Bundle, entries: readonly Summary[]): Link {
    const { entry, moment, entries: before } = this.store.state;
    const link = (this.opening === 0 && !this.isLeftOver && this.link) || this.wanted;
    if (text === undefined || !entry) return link;
    this.isRevised = true;
    const place = before.findIndex(({ name }) => name === entry.name);
    return this.kept.carry(link, moment, pick(entries, link.name) ?? entries[place] ?? entries[0]);
  }

  open(link: Link): void {
    this.kept.moved();
    this.isRevised = false;
    this.start(link);
  }

  private start(link: Link, wall?: Wall): void {
    const { store } = this;
    const { entries, bundle, work, entry } = store.state;
    if (!this.connection || work === 'silent') {
      this.wanted = link;
      return this.load(this.starting ? this.coming! : bundle, link);
    }
    const found = pick(entries, link.name);
    if (!found) store.set({ notice: `There is no algorithm “${link.name}” here.` });
    const given = { texts: [], ...link.given, seed: link.given?.seed ?? newSeed() };
    this.wanted = found
      ? { ...link, name: found.name, given }
      : { name: (pick(entries, entry?.name ?? '') ?? entries[0]).name, step: 0 };
    this.opening++;
    this.asked = this.waiting = this.announced = undefined;
    this.connection.lastHeard = performance.now();
    const counted = this.wanted.step > 0 ? { counting: this.wanted.counting } : undefined;
    this.connection.send({ type: 'open', name: this.wanted.name, given: this.wanted.given, wall, link: counted });
    store.set({ playing: false, remark: undefined });
  }

  /** Asks for a move. Of those that come while the worker is busy, only the latest is made. */
  go(move: Move, arrived?: Order['arrived']): void {
    this.kept.moved();
    this.order(move, arrived);
  }

  private order(move: Move, arrived?: Order['arrived']): void {
    if (!this.connection || !this.store.state.given || this.opening > 0) return;
    if (!this.asked) return this.ask({ move, arrived });
    this.waiting = { move, arrived };
    if (this.store.state.work === 'busy') this.connection.send({ type: 'stop' });
  }

  /** Shows the same step again, as the view now wants it. */
  refresh(): void {
    const { moment } = this.store.state;
    if (this.asked) this.stale = true;
    else if (moment) this.order({ to: moment.step, depth: moment.chosen.depth });
  }

  /** Ends whatever is going on. A worker that does not answer is stuck in a phase, and is replaced. */
  stop(): void {
    this.waiting = undefined;
    this.store.set({ playing: false });
    if (!this.starting) this.connection?.send({ type: 'stop' });
    this.deadline ??= performance.now() + (this.store.state.work === 'silent' ? 0 : SILENT_MS);
  }

  private ask(order: Order): void {
    const { extent, view } = this.store.state;
    [this.asked, this.stale] = [order, false];
    if (!extent?.running) this.connection!.lastHeard = performance.now();
    this.connection!.send({ type: 'show', move: order.move, view });
  }

  private disconnect(): void {
    this.connection?.end();
    this.connection = this.asked = this.waiting = this.deadline = this.revised = undefined;
    [this.opening, this.settingUp] = [0, false];
  }

  private hear(reply: Reply): void {
    const { store } = this;
    this.announced = undefined;
    if (reply.type === 'alive') this.deadline = undefined;
    else if (reply.type === 'entry') this.enter(reply.entry);
    else if (reply.type === 'opened' || reply.type === 'refused') this.opened(reply);
    else if (reply.type === 'failed') {
      this.asked = this.waiting = undefined;
      [this.opening, this.settingUp] = [0, false];
      store.set({ fault: reply.message, playing: false, extent: undefined });
    } else if (this.opening > 0) return;
    else if (reply.type === 'extent' && reply.extent.entering !== undefined) this.announced = reply.extent;
    else if (reply.type === 'extent') {
      const { moment, extent } = store.state;
      store.set({ extent: reply.extent });
      // The moment on show may have been made before the next step was known to fail.
      if (reply.extent.complete && !extent?.complete && reply.extent.known === moment?.step) this.refresh();
    } else if (reply.type === 'moment') {
      const [done, next] = [this.asked, this.waiting];
      this.asked = this.waiting = undefined;
      this.isLeftOver = false;
      store.set({ moment: reply.moment, extent: reply.extent, notice: reply.moment.notice ?? store.state.notice });
      if (next) return this.ask(next);
      done?.arrived?.(reply.moment);
      if (this.stale) this.refresh();
    }
  }

  private enter(entry: Entry): void {
    const { state } = this.store;
    if (this.isRevised) this.revised = entry;
    else this.store.set(entry.name === state.entry?.name ? { entry } : { ...blank(state), entry });
    [this.settingUp, this.isRevised] = [true, false];
  }

  private opened(reply: Extract<Reply, { type: 'opened' | 'refused' }>): void {
    const { store, wanted } = this;
    if (this.revised) store.set({ entry: this.revised });
    [this.settingUp, this.revised] = [false, undefined];
    if (--this.opening > 0) return;
    const noted = reply.type === 'opened' ? reply.given : wanted.given;
    if (noted) this.kept.note(store.state.entry!.inputs, noted);
    if (reply.type === 'refused') {
      store.set({ refusal: reply, notes: [], drafts: wanted.given?.texts ?? [] });
      if (reply.kept) this.refresh();
      else store.set({ given: undefined, moment: undefined, extent: undefined });
      return;
    }
    const { given, previews, notes } = reply;
    store.set({
      given,
      previews,
      notes,
      drafts: given.texts,
      refusal: undefined,
      extent: undefined,
      run: store.state.run + 1,
    });
    // A step far ahead may take long to reach, or never be reached, so until then there must be a run on show.
    const move = { to: wanted.step, depth: wanted.depth, link: { counting: wanted.counting } };
    if (store.state.moment || wanted.step === 0) this.order(move);
    else this.order({ to: 0 }, () => this.order(move));
  }

  private watch(): void {
    const { store, starting, connection } = this;
    const now = performance.now();
    if (this.announced) store.set({ extent: this.announced });
    this.announced = undefined;
    const working = starting || this.asked || this.opening > 0 || (connection && store.state.extent?.running);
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
    const { bundle, extent, given } = store.state;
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
    const refusal = { message: 'Stopped before the first step: the input was still being read or set up.' };
    store.set({ refusal, given: undefined, moment: undefined, extent: undefined });
  }
}
