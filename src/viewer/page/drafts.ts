import { tried } from './storage.js';

const PREFIX = 'gotostep.draft.';
const VERSION = 1;

export interface Draft {
  readonly id: string;
  readonly text: string;
  /** When it was last changed, in milliseconds since 1970. */
  readonly at: number;
}

export const newDraftId = (): string => Math.random().toString(36).slice(2);

/** The reader's texts, each under a key of its own, so that no text ever takes the place of another. */
export class Drafts {
  /** Those that storage would not take. They last as long as the page. */
  private readonly unstored = new Map<string, Draft>();

  get(id: string): Draft | undefined {
    const { v, text, at } = tried((storage) => JSON.parse(storage.getItem(PREFIX + id)!)) ?? {};
    const isWhole = v === VERSION && typeof text === 'string' && typeof at === 'number';
    return this.unstored.get(id) ?? (isWhole ? { id, text, at } : undefined);
  }

  /** The latest first. */
  all(): Draft[] {
    const keys = (tried(Object.keys) ?? []).filter((key) => key.startsWith(PREFIX));
    const ids = new Set([...keys.map((key) => key.slice(PREFIX.length)), ...this.unstored.keys()]);
    return [...ids].flatMap((id) => this.get(id) ?? []).sort((a, b) => b.at - a.at);
  }

  /** Says whether the text will outlast the page. An empty one is forgotten. */
  keep(id: string, text: string): boolean {
    if (text.trim() === '') return (this.forget(id), true);
    const at = Date.now();
    this.unstored.set(id, { id, text, at });
    tried((storage) => {
      storage.setItem(PREFIX + id, JSON.stringify({ v: VERSION, text, at }));
      this.unstored.delete(id);
    });
    return !this.unstored.has(id);
  }

  forget(id: string): void {
    this.unstored.delete(id);
    tried((storage) => storage.removeItem(PREFIX + id));
  }
}
