import { algorithm, END, generator, phase } from 'gotostep';

/** A goto form of one step, which does what a function does. */
export const doing = (f, more = {}) =>
  algorithm({
    setup: (...args) => ({ args, answer: undefined }),
    phases: { A: phase('', [END], (s) => void (s.answer = f(...s.args))) },
    result: (s) => s.answer,
    ...more,
  });

/** A goto form that hands out what a function's iterable does, one item a step. */
export const visiting = (f, more = {}) =>
  generator({
    setup: (...args) => ({ items: f(...args)[Symbol.iterator](), next: undefined }),
    phases: { A: phase('', ['A', END], (s, visit) => ((s.next = s.items.next()).done ? END : (visit(), 'A'))) },
    yields: (s) => s.next.value,
    ...more,
  });

export class Stack {
  #items;
  constructor(...items) {
    this.#items = items;
  }
  top() {
    return this.#items.at(-1);
  }
  pop() {
    return this.#items.pop();
  }
}

export const raise = (error) => {
  throw error;
};
