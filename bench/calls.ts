import { apart } from './apart.js';
import { figure, printTable } from './report.js';

const CASES: [name: string, size: number, what: string][] = [
  ['euclid', 1000, 'two numbers up to 1,000'],
  ['findMaximum', 8, '8 keys'],
  ['binarySearch', 100, '100 keys'],
  ['insertionSort', 8, '8 keys'],
  ['heapsort', 8, '8 keys'],
  ['permutations', 3, '3 items'],
];

/** Small calls, where the argument checks and the set-up count. There is no limit to hold. */
export async function main(): Promise<boolean> {
  const job = await apart<number[]>('calls', 'uncompiled');
  const rows = CASES.map(([name, size, what]) => {
    const [goto, structured, unchecked] = job(name, String(size));
    return [name, what, ...[goto, goto / structured, goto / unchecked].map(figure)];
  });
  printTable(['entry', 'each call', 'goto ns', '÷ structured', '÷ unchecked loops'], rows);
  return true;
}
