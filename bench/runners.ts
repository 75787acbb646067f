import { apart } from './apart.js';
import { figure, limit, printTable } from './report.js';

const CASES: [name: string, size: number][] = [
  ['insertionSort', 200],
  ['quicksort', 1000],
  ['heapsort', 1000],
];

/**
 * The same phases under each way of running them, and what a trace costs as the state grows. The catalog stands in for
 * users' own definitions here, so it is not compiled.
 */
export async function main(): Promise<boolean> {
  const job = await apart<number[]>('runners', 'sources');
  const results = CASES.map(([name, size]) => job(name, String(size)));
  console.log('Time as a multiple of the structured form:');
  printTable(
    ['work', 'linked', 'trampoline', 'stepper', 'XState'],
    results.map(([structured, ...others], i) => [
      `${CASES[i][0]}, ${CASES[i][1]} keys`,
      ...others.map((ns) => figure(ns / structured)),
    ]),
  );
  const [small, large] = job('trace');
  console.log(`Traced steps a second, heapsort: ${figure(small)} on 10^3 keys, ${figure(large)} on 10^5 keys\n`);
  return [
    limit(
      'XState ÷ stepper, least',
      Math.min(...results.map(([, , , stepper, machine]) => machine / stepper)),
      'at least',
      100,
    ),
    limit('trace speed, 10^5 keys ÷ 10^3 keys', large / small, 'at least', 0.5),
  ].every(Boolean);
}
