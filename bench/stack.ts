import { apart } from './apart.js';
import { figure, limit, printTable } from './report.js';

const PAIRS = {
  call: 'Fibonacci by declared calls ÷ by plain recursion',
  pull: 'adding up items by pull ÷ from a plain generator',
  records: 'tracing 10,000 pushes onto a linked list ÷ 1,000',
  classes: 'the same, with nodes of a class',
  typed: 'tracing a step in a typed array of 10^5 items ÷ 10^3',
};

/** Calls and pulls that do no work of their own, and traces of linked lists and typed arrays. */
export async function main(): Promise<boolean> {
  const job = await apart<number[]>('stack', 'sources');
  const ratios = Object.fromEntries(Object.keys(PAIRS).map((name) => [name, job(name).reduce((a, b) => a / b)]));
  printTable(
    ['work', 'ratio'],
    Object.entries(PAIRS).map(([name, what]) => [what, figure(ratios[name])]),
  );
  return limit('ten times the pushes, worst', Math.max(ratios.records, ratios.classes), 'at most', 12);
}
