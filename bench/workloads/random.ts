import { listOf } from 'gotostep/inputs';
import type { Workloads } from '../workload.js';

const items = (): number[] => listOf(1_000_000, (i) => i);

export const workloads: Workloads = {
  additiveRandom: { what: '1,000,000 numbers', calls: () => [[{ seed: 1 }]], take: 1_000_000 },
  polarNormal: { what: '200,000 pairs', calls: () => listOf(200_000, (seed) => [{ seed }]) },
  ratioNormal: { what: '200,000 deviates', calls: () => listOf(200_000, (seed) => [{ seed }]) },
  selectionSample: { what: '100,000 of 1,000,000 items', calls: () => [[items(), 100_000, { seed: 1 }]] },
  reservoirSample: { what: '10,000 of 1,000,000 items', calls: () => [[items(), 10_000, { seed: 1 }]] },
  shuffle: { what: '1,000,000 items', calls: () => [[items(), { seed: 1 }]] },
};
