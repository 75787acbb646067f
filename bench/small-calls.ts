/** By entry: the size of the typical arguments that each call gets, and what they are. */
export const smallCalls: Record<string, [size: number, what: string]> = {
  euclid: [1000, 'two numbers up to 1,000'],
  binaryGcd: [1000, 'two numbers up to 1,000'],
  findMaximum: [8, '8 keys'],
  sequentialSearch: [20, '20 keys'],
  binarySearch: [100, '100 keys'],
  insertionSort: [8, '8 keys'],
  heapsort: [8, '8 keys'],
  merge: [4, '4 keys and 4'],
  shuffle: [8, '8 items'],
  permutations: [3, '3 items'],
};
