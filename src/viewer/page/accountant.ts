import { grouped } from '../../values/counted.js';
import type { Bundle, Moment, Reply } from '../protocol.js';
import { Connection } from './connection.js';
import type { Account, Store } from './state.js';

/** A comparison function that is first called within so many steps makes the count 0 before that, not unknown. */
const AHEAD = 2000;

const ASTRAY =
  'Not counted. Costs come from a second run, and that took other steps than this one. Keep all that changes in the state that setup returns.';

/** While costs are wanted, keeps a second worker counting those of the step on show. */
export class Accountant {
  private connection: Connection | undefined;
  private bundle: Bundle | undefined;
  private isReady = false;
  /** The run that the worker has been told of, and the moment that was on show when that run was opened. */
  private told: number | undefined;
  private opened: { readonly run: number; readonly leftOver?: Moment } = { run: 0 };
  private asked: { readonly moment: Moment; readonly ahead: number } | undefined;
  private ticket = 0;
  /** The ticket of the first question about this run, and of the latest one to be answered. */
  private first = 0;
  private answered = 0;

  constructor(private readonly store: Store) {}

  follow(): void {
    this.store.subscribe(() => this.update());
  }

  private update(): void {
    const { account, bundle, run, entry, given, series, moment, extent } = this.store.state;
    if (run !== this.opened.run) this.opened = { run, leftOver: moment };
    if (!account) return this.disconnect();
    if (!entry || !given || !moment || moment === this.opened.leftOver) {
      this.first = this.ticket + 1;
      return this.show({});
    }
    // A worker that owes an answer about the run before may be stuck in it.
    const isInDoubt = this.told !== undefined && this.told !== run && this.answered < this.ticket;
    if (bundle !== this.bundle && this.told === run) return;
    if (bundle !== this.bundle || isInDoubt) this.connect(bundle);
    if (!this.isReady) return;
    if (this.told !== run) this.connection!.send({ type: 'shadow', name: entry.name, given, before: series?.before });
    this.told = run;

    const { step, chosen, begun, last } = moment;
    const ahead = Math.max(step, Math.min(extent?.known ?? 0, AHEAD));
    if (this.asked?.moment === moment && this.asked.ahead === ahead) return;
    this.asked = { moment, ahead };
    const position = {
      step,
      ahead,
      routine: chosen.routine,
      begun,
      ran: last && { routine: last.routine, label: last.label },
    };
    this.connection!.send({ type: 'costs', position, ticket: ++this.ticket });
  }

  private connect(bundle: Bundle): void {
    const connection = new Connection(this.store.data.worker, bundle, (reply) => this.hear(reply), this.connection);
    this.disconnect();
    [this.connection, this.bundle] = [connection, bundle];
  }

  private disconnect(): void {
    this.connection?.end();
    this.connection = this.bundle = this.told = this.asked = undefined;
    [this.isReady, this.answered] = [false, this.ticket];
  }

  private hear(reply: Reply): void {
    if (reply.type === 'ready') {
      this.isReady = true;
      this.update();
    } else if (reply.type === 'failed') this.show({ words: `Not counted: ${reply.message}` });
    else if (reply.type === 'bill') {
      this.answered = reply.ticket;
      if (reply.ticket >= this.first) this.show(reply.bill ? { bill: reply.bill } : { words: ASTRAY });
    } else if (reply.type === 'counting' && reply.ticket === this.ticket)
      this.show({ words: `Counting: step ${grouped(reply.counted)} of ${grouped(this.asked!.ahead)}…` });
  }

  private show({ bill, words }: Account): void {
    const { account } = this.store.state;
    if (account && (account.bill !== bill || account.words !== words)) this.store.set({ account: { bill, words } });
  }
}
