/** xoshiro128**, seeded as the catalog seeds it. */
class Source {
  private a: number;
  private b: number;
  private c: number;
  private d: number;

  constructor(seed: number) {
    this.a = mixed(seed | 0);
    this.b = mixed(this.a + Math.floor(seed / 2 ** 32));
    this.c = mixed(this.b);
    this.d = mixed(this.c);
  }

  /** 53 bits, from two words. */
  fraction(): number {
    return ((this.word() >>> 5) * 2 ** 26 + (this.word() >>> 6)) / 2 ** 53;
  }

  private word(): number {
    const { a, b } = this;
    const c = this.c ^ a;
    const d = this.d ^ b;
    this.a = a ^ d;
    this.b = b ^ c;
    this.c = c ^ (b << 9);
    this.d = (d << 11) | (d >>> 21);
    const x = Math.imul(b, 5);
    return Math.imul((x << 7) | (x >>> 25), 9);
  }
}

function mixed(x: number): number {
  x += 0x9e3779b9;
  x = Math.imul(x ^ (x >>> 16), 0x7feb352d);
  x = Math.imul(x ^ (x >>> 15), 0x846ca68b);
  return x ^ (x >>> 16);
}

export function shuffle<T>(items: readonly T[], { seed }: { seed: number }): T[] {
  const source = new Source(seed);
  const a = items.slice();
  for (let j = a.length - 1; j > 0; j--) {
    const k = ((j + 1) * source.fraction()) | 0;
    const item = a[k];
    a[k] = a[j];
    a[j] = item;
  }
  return a;
}

export function selectionSample<T>(items: readonly T[], n: number, { seed }: { seed: number }): T[] {
  const source = new Source(seed);
  const sample = new Array<T>(n);
  for (let t = 0, m = 0; m < n; t++) if ((items.length - t) * source.fraction() < n - m) sample[m++] = items[t];
  return sample;
}
