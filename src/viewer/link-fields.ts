/** A field of a link. One with no value is left out. */
export type Field = readonly [key: string, value: string | number | null | undefined];

/** Commas stay as they are, so that a list can be read in the address bar. */
const encode = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD')).replaceAll('%2C', ',');

export function writeFields(fields: readonly Field[]): string {
  const filled = fields.filter(([, value]) => value !== undefined && value !== null);
  return `#${filled.map(([key, value]) => `${encode(key)}=${encode(String(value))}`).join('&')}`;
}

export function damaged(why: string): never {
  throw new Error(`This link is damaged: ${why}.`);
}

/** The fields of a link. It knows which of them have been asked for. */
export class Fields {
  private readonly all: Map<string, string>;
  private readonly asked = new Set<string>(['']);

  constructor(hash: string) {
    const pairs = hash.replace(/^#/, '').split('&');
    const parts = (pair: string): string[] => [pair.split('=')[0], pair.slice(pair.indexOf('=') + 1)];
    try {
      this.all = new Map(pairs.map((pair) => parts(pair).map(decodeURIComponent) as [string, string]));
    } catch {
      damaged('it holds a % that stands for no character');
    }
  }

  has(key: string): boolean {
    return this.all.has(key);
  }

  get(key: string): string | undefined {
    this.asked.add(key);
    return this.all.get(key);
  }

  whole(key: string, most: number = Number.MAX_SAFE_INTEGER): number | undefined {
    const text = this.get(key);
    if (text === undefined) return undefined;
    if (!/^\d+$/.test(text)) damaged(`its "${key}" is not a whole number`);
    return Number(text) <= most ? Number(text) : damaged(`its "${key}" is more than ${most}`);
  }

  oneOf<T extends string>(key: string, all: readonly T[]): T | undefined {
    const text = this.get(key);
    if (text === undefined) return undefined;
    return all.find((each) => each === text) ?? damaged(`its "${key}" is none of ${all.join(', ')}`);
  }

  /** The fields whose keys begin in this way, each by the rest of its key. */
  after(prefix: string): [rest: string, text: string][] {
    const keys = [...this.all.keys()].filter((key) => key.startsWith(prefix));
    return keys.map((key) => [key.slice(prefix.length), this.get(key)!]);
  }

  /** Whether a part that has a version of its own is there. `what` names it, for the error if it is too new. */
  hasPart(key: string, newest: number, what: string): boolean {
    const version = this.get(key);
    if (version === undefined) return false;
    if (!/^[1-9]\d*$/.test(version)) damaged(`its "${key}" is not a version`);
    if (Number(version) <= newest) return true;
    throw new Error(`This link’s ${what} has format ${version}: it needs a newer gotostep than this one.`);
  }

  get unasked(): string[] {
    return [...this.all.keys()].filter((key) => !this.asked.has(key));
  }
}
