/** Variables by a score that rises with each conflict they take part in, and fades. The best is on top of a heap. */
export class VariableOrder {
  private readonly scores: Float64Array;
  /** Counts from 1, so that the children of place p are 2p and 2p + 1. */
  private readonly heap: Int32Array;
  /** 0 for a variable that is not in the heap. */
  private readonly places: Int32Array;
  private size = 0;
  private bonus = 1;

  /** `variables` holds 1 to n, in the order in which to take them at first. */
  constructor(variables: Int32Array) {
    this.scores = new Float64Array(variables.length + 1);
    this.heap = new Int32Array(variables.length + 1);
    this.places = new Int32Array(variables.length + 1);
    for (let i = 0; i < variables.length; i++) this.offer(variables[i]);
  }

  get best(): number {
    return this.heap[1];
  }

  outranks(a: number, b: number): boolean {
    return this.scores[a] > this.scores[b];
  }

  offer(variable: number): void {
    if (this.places[variable] === 0) this.raise(variable, ++this.size);
  }

  reward(variable: number): void {
    this.scores[variable] += this.bonus;
    if (this.places[variable] > 1) this.raise(variable, this.places[variable]);
  }

  /** Makes later rewards larger, which is as good as making all scores smaller. */
  fade(): void {
    if ((this.bonus /= 0.95) < 1e100) return;
    this.bonus /= 1e100;
    this.scores.forEach((score, variable, scores) => (scores[variable] = score / 1e100));
  }

  dropBest(): void {
    const { heap, places, scores } = this;
    const dropped = heap[1];
    const sinking = heap[this.size--];
    const { size } = this;
    const score = scores[sinking];
    let hole = 1;
    while (hole << 1 <= size) {
      const left = hole << 1;
      const better = left < size && scores[heap[left + 1]] > scores[heap[left]] ? left + 1 : left;
      const rising = heap[better];
      if (scores[rising] <= score) break;
      heap[(places[rising] = hole)] = rising;
      hole = better;
    }
    heap[(places[sinking] = hole)] = sinking;
    places[dropped] = 0;
  }

  private raise(variable: number, hole: number): void {
    const { heap, places, scores } = this;
    const score = scores[variable];
    for (; hole > 1 && scores[heap[hole >> 1]] < score; hole >>= 1) places[(heap[hole] = heap[hole >> 1])] = hole;
    heap[(places[variable] = hole)] = variable;
  }
}
