import { END } from '../../core/phase.js';
import { grouped } from '../../values/counted.js';
import { operationsOf, showing } from '../link.js';
import { type Given, LARGEST_SIZE, type Operation, type Parameter } from '../protocol.js';
import type { Driver } from './driver.js';
import { isEdited, type State, type Store } from './state.js';
import { newSeed, type Wish } from './wish.js';

/** The operations of the session on show; just one, unless the reader has gone on with a structure. */
export const operationsIn = ({ entry, given, series }: State): Operation[] =>
  entry && given ? operationsOf({ name: entry.name, given, series }) : [];

export const operationShown = ({ series }: State): number => series?.before.length ?? 0;

/** The parameters that the fields stand for. */
export const parametersIn = ({ sequel, entry }: State): readonly Parameter[] => (sequel ?? entry!).parameters;

/** The first operation holds the structure. One that cannot be typed is known only to that operation's algorithm. */
export const canRemove = ([first, second]: readonly Operation[], index: number): boolean =>
  second !== undefined && (index > 0 || first.given.texts[0] !== null || first.name === second.name);

/** Takes in the reader's inputs: typed, ready-made, or one after another on the same structure. */
export class Intake {
  /** Keys that were entered while the one before was still being taken. */
  private readonly waiting: Given['texts'][] = [];

  /** The fields that have been typed into since the last run, though they may hold the same text again. */
  private readonly touched = new Set<number>();

  constructor(
    private readonly store: Store,
    private readonly driver: Driver,
  ) {
    store.subscribe(() => {
      const keys = driver.settled && this.waiting.shift();
      if (keys) this.run({ ...store.state, drafts: [store.state.drafts[0], ...keys] }, () => true);
    });
  }

  private open(wish: Omit<Wish, 'step'>, step: number = 0): void {
    this.store.set({ notice: undefined });
    this.driver.open({ ...wish, step });
  }

  type(index: number, text: string): void {
    const { drafts } = this.store.state;
    this.touched.add(index);
    const length = Math.max(drafts.length, index + 1);
    const kept = (i: number): string | null => (i < drafts.length ? drafts[i] : '');
    this.store.set({ drafts: Array.from({ length }, (_, i) => (i === index ? text : kept(i))) });
  }

  /** Runs what the fields hold. */
  submit(): void {
    const { state } = this.store;
    const mustWait =
      this.driver.isOpening && state.work !== 'silent' && state.sequels.length > 0 && !isEdited(state, 0);
    if (!mustWait) this.run(state, (i) => this.touched.has(i) || isEdited(state, i));
    else if (this.touched.size > 0) this.waiting.push(state.drafts.slice(1));
    this.touched.clear();
  }

  /** A new key for the structure on show goes on from the last operation's result. */
  private run(state: State, isTyped: (index: number) => boolean): void {
    const { entry, given, drafts, sequel, sequels, series, origin, moment } = state;
    if (!entry) return;
    const parameters = parametersIn(state);
    const length = Math.max(drafts.length, parameters.length);
    const texts = Array.from({ length }, (_, i) => (i < drafts.length ? drafts[i] : ''));
    const operation = {
      name: (sequel ?? entry).name,
      given: { ...(texts.includes(null) && given), texts, corrected: true, bigints: undefined },
    };
    const hasNewKey = sequel !== undefined || parameters.some(({ optional }, i) => i > 0 && !optional && isTyped(i));
    const wish = { cause: 'typing', splits: hasNewKey, entered: drafts } as const;
    if (!given || sequels.length === 0 || isEdited(state, 0)) return this.open({ ...operation, ...wish });

    const all = operationsIn(state).map((each) => ({ ...each, given: { ...each.given, corrected: true } }));
    // The key of an example gives way to the reader's own, unless the reader has seen it go in.
    const givesWay = origin?.isMadeUp && !series && !sequel && moment?.top.label !== END;
    const index = hasNewKey && !givesWay ? all.length : operationShown(state);
    all[index] = operation;
    this.open({ ...showing(all, index), ...wish });
  }

  example(example: number): void {
    this.readyMade({ texts: [], example });
  }

  random(size: number): void {
    if (Number.isInteger(size) && size >= 0 && size <= LARGEST_SIZE)
      return this.readyMade({ texts: [], size, seed: newSeed() });
    this.store.set({ refusal: { message: `The size must be a whole number from 0 to ${grouped(LARGEST_SIZE)}.` } });
  }

  private readyMade(given: Given): void {
    const { entry } = this.store.state;
    this.touched.clear();
    if (entry) this.open({ name: entry.name, given, cause: 'choice' });
  }

  /** Gives the fields to the algorithm of the next operation, or with no name back to the one on show. */
  chooseSequel(name: string): void {
    const { state } = this.store;
    const sequel = state.sequels.find((each) => each.name === name);
    const earlier = parametersIn(state).map((parameter) => parameter.name);
    const alike = ({ name: own }: Parameter, i: number): string | null =>
      i === 0 ? state.drafts[0] : (own !== undefined && state.drafts[earlier.indexOf(own)]) || '';
    this.store.set({ sequel, drafts: sequel?.parameters.map(alike) ?? state.given?.texts ?? [], refusal: undefined });
  }

  /** Shows another operation, if there is one so far away. Tells whether there is. */
  turn(by: number, step: number = 0, arrived?: () => void): boolean {
    const all = operationsIn(this.store.state);
    const index = operationShown(this.store.state) + by;
    if (!all[index]) return false;
    this.open({ ...showing(all, index), arrived, excuse: `Operation ${index + 1} is refused` }, step);
    return true;
  }

  remove(index: number): void {
    const all = operationsIn(this.store.state);
    if (!canRemove(all, index)) return;
    const shown = operationShown(this.store.state);
    const [{ given: gone }] = all.splice(index, 1);
    if (index === 0) all[0] = { ...all[0], given: { ...gone, texts: [gone.texts[0], ...all[0].given.texts.slice(1)] } };
    // The operations after it may go otherwise now, so none of them is passed over.
    const excuse = `Without operation ${index + 1}, the next one is refused`;
    this.open({ ...showing(all, Math.min(shown, index, all.length - 1)), cause: 'typing', excuse });
  }
}
