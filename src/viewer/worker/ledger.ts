const BLOCK = 16_384;
const MOST_BYTES = 16e6;

/** The numbers of one step: its phase, and then its comparisons, reads and writes. */
export const WIDTH = 4;

/** So many steps. Most are alike, so each is kept as the number of its kind. */
interface Block {
  readonly before: Float64Array;
  readonly kinds: number[];
  steps: Uint8Array | Uint16Array;
}

const bytesOf = ({ before, kinds, steps }: Block): number => before.byteLength + 8 * kinds.length + steps.byteLength;

function add(sums: Float64Array, kinds: readonly number[], kind: number): void {
  const [from, to] = [WIDTH * kind, WIDTH * kinds[WIDTH * kind]];
  sums[to]++;
  for (let i = 1; i < WIDTH; i++) sums[to + i] += kinds[from + i];
}

/** What each step of a run cost, in about a byte a step. Past its budget it forgets the earliest steps. */
export class Ledger {
  length = 0;
  private readonly blocks: Block[] = [];
  private forgotten = 0;
  private bytes = 0;
  private readonly sums: Float64Array;
  /** The kinds of the last block. */
  private readonly known = new Map<number | string, number>();

  constructor(
    private readonly phases: number,
    private readonly budget: number = MOST_BYTES,
  ) {
    this.sums = new Float64Array(WIDTH * phases);
  }

  /** Whether `at` can tell of a step, now or once that has been written. */
  keeps(step: number): boolean {
    return step === 0 || step > this.forgotten * BLOCK;
  }

  write(phase: number, comparisons: number, reads: number, writes: number): void {
    const place = this.length++ % BLOCK;
    if (place === 0) this.beginBlock();
    const block = this.blocks[this.blocks.length - 1];
    const key =
      comparisons < 64 && reads < 64 && writes < 64
        ? ((phase * 64 + comparisons) * 64 + reads) * 64 + writes
        : `${phase} ${comparisons} ${reads} ${writes}`;
    let kind = this.known.get(key);
    if (kind === undefined) {
      this.known.set(key, (kind = this.known.size));
      block.kinds.push(phase, comparisons, reads, writes);
      if (kind === 256) block.steps = Uint16Array.from(block.steps);
    }
    block.steps[place] = kind;
    add(this.sums, block.kinds, kind);
  }

  /** For each phase, how often it has run after a step and its three costs; and the numbers of that step itself. */
  at(step: number): { sums: Float64Array; last?: number[] } {
    if (step === 0) return { sums: new Float64Array(WIDTH * this.phases) };
    const { before, kinds, steps } = this.blocks[Math.floor((step - 1) / BLOCK) - this.forgotten];
    const [sums, end] = [before.slice(), (step - 1) % BLOCK];
    for (let place = 0; place <= end; place++) add(sums, kinds, steps[place]);
    return { sums, last: kinds.slice(WIDTH * steps[end], WIDTH * (steps[end] + 1)) };
  }

  private beginBlock(): void {
    const { blocks } = this;
    if (blocks.length > 0) this.bytes += bytesOf(blocks.at(-1)!);
    for (; this.bytes > this.budget && blocks.length > 1; this.forgotten++) this.bytes -= bytesOf(blocks.shift()!);
    blocks.push({ before: this.sums.slice(), kinds: [], steps: new Uint8Array(BLOCK) });
    this.known.clear();
  }
}
