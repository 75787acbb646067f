/** The book's damping factor: each conflict makes all the earlier ones count for this much less. */
const RHO = 0.95;
const TOO_LARGE = 1e100;

/** How often each variable has been in a conflict lately, and a heap with the most active one on top. */
export interface Activity {
  readonly ACT: Float64Array;
  /** Holds every unset variable, and perhaps some set ones, in its first h places. */
  readonly HEAP: Int32Array;
  /** A variable's place in the heap, or -1. */
  readonly HLOC: Int32Array;
  h: number;
  /** What a conflict adds to an activity. It grows, which is quicker than making every activity shrink. */
  DEL: number;
}

/** `HEAP` holds the variables in any order, since none is active yet. */
export function createActivity(HEAP: Int32Array): Activity {
  const n = HEAP.length;
  const HLOC = new Int32Array(n + 1).fill(-1);
  for (let j = 0; j < n; j++) HLOC[HEAP[j]] = j;
  return { ACT: new Float64Array(n + 1), HEAP, HLOC, h: n, DEL: 1 };
}

function siftUp({ ACT, HEAP, HLOC }: Activity, k: number, j: number): void {
  const activity = ACT[k];
  while (j > 0) {
    const parent = HEAP[(j - 1) >> 1];
    if (ACT[parent] >= activity) break;
    HEAP[j] = parent;
    HLOC[parent] = j;
    j = (j - 1) >> 1;
  }
  HEAP[j] = k;
  HLOC[k] = j;
}

export function bump(activity: Activity, k: number): void {
  activity.ACT[k] += activity.DEL;
  if (activity.HLOC[k] > 0) siftUp(activity, k, activity.HLOC[k]);
}

export function decay(activity: Activity): void {
  activity.DEL /= RHO;
  if (activity.DEL < TOO_LARGE) return;
  for (let k = 1; k < activity.ACT.length; k++) activity.ACT[k] /= TOO_LARGE;
  activity.DEL /= TOO_LARGE;
}

export function reinsert(activity: Activity, k: number): void {
  if (activity.HLOC[k] < 0) siftUp(activity, k, activity.h++);
}

export function takeMostActive(activity: Activity): number {
  const { ACT, HEAP, HLOC } = activity;
  const top = HEAP[0];
  const size = --activity.h;
  const last = HEAP[size];
  let j = 0;
  for (let child = 1; child < size; child = 2 * j + 1) {
    if (child + 1 < size && ACT[HEAP[child + 1]] > ACT[HEAP[child]]) child++;
    if (ACT[last] >= ACT[HEAP[child]]) break;
    HEAP[j] = HEAP[child];
    HLOC[HEAP[j]] = j;
    j = child;
  }
  HEAP[j] = last;
  HLOC[last] = j;
  HLOC[top] = -1;
  return top;
}
