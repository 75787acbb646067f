import type { Moment, Move } from '../protocol.js';

/** A key that is held down must not leave a long queue behind it. */
const MOST_WAITING = 8;

export interface Order {
  /** A move, or how to make it from the moment at which the orders before it end. */
  readonly move: Move | ((from: Moment) => Move);
  /** Hears the moment, unless another order is waiting by then. */
  readonly arrived?: (moment: Moment) => void;
}

/** The move that the worker is making, and those that wait. One to a given step takes the place of all that wait. */
export class Orders {
  asked: (Order & { readonly move: Move }) | undefined;
  private waiting: Order[] = [];

  /** The last of them, if it is to a given step. */
  get goal(): Extract<Move, { to: number }> | undefined {
    const move = (this.waiting.at(-1) ?? this.asked)?.move;
    return move && 'to' in move ? move : undefined;
  }

  add(order: Order): void {
    if (typeof order.move !== 'function') this.waiting = [order];
    else if (this.waiting.length < MOST_WAITING) this.waiting.push(order);
  }

  /** Takes up the next order, if there is one, and gives its move. */
  next(from: Moment | undefined): Move | undefined {
    const order = this.waiting.shift();
    const move = typeof order?.move === 'function' ? from && order.move(from) : order?.move;
    this.asked = move && { ...order, move };
    return move;
  }

  dropWaiting(): void {
    this.waiting = [];
  }

  clear(): void {
    [this.asked, this.waiting] = [undefined, []];
  }
}
