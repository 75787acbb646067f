import { END } from '../../core/phase.js';
import type { Reading } from '../../notation/reading.js';
import type { Breakpoint } from '../../trace/seek/conditions.js';
import type { Bill, Choices } from '../counts.js';
import type { Watch } from '../link-view.js';
import type {
  Bundle,
  Entry,
  Extent,
  Moment,
  Given,
  InputNote,
  PageData,
  Routine,
  Sequel,
  Series,
  Source,
  Summary,
  View,
} from '../protocol.js';

export type { Watch };

export type Tab = 'trace' | 'loops' | 'growth';

/** Steps in a second. */
export const SPEEDS = [0.5, 1, 2, 4, 8, 20, 60, 1000, 100_000];

/** The text in the editor. While it has errors, the run on show is that of an earlier version. */
export interface Writing {
  readonly text: string;
  readonly reading: Reading;
  readonly title: string;
  /** The draft that it is, or that it becomes with its first change. */
  readonly draft: string;
  /** Counts the texts that were put into the editor. */
  readonly sheet: number;
  /** Counts the times that the reader asked to type in this one. */
  readonly summons: number;
  /** Whether it began as the page's own file. */
  readonly isFile: boolean;
  readonly isShown: boolean;
  /** False if the browser would not store its last change. */
  readonly isStored: boolean;
}

/** The costs of the run on show, or why there are none. A bill may be that of the step before, for a moment. */
export interface Account {
  readonly bill?: Bill;
  readonly words?: string;
}

/** How the input on show came to be there. A new input has a new one; a save or another operation keeps it. */
export interface Origin {
  readonly cause: 'address' | 'choice' | 'typing';
  /** Whether it is an example or a random one. */
  readonly isMadeUp: boolean;
}

/** How the reader has done at saying where steps will go. */
export interface Score {
  readonly right: number;
  readonly asked: number;
  /** The steps that need no guess any more, each with the number of its run. */
  readonly settled: ReadonlySet<string>;
  /** The last guess, and where that step of that run went. */
  readonly verdict?: { readonly run: number; readonly label: string; readonly guess: string; readonly next: string };
  /** Set if the reader tried to go on without a guess. */
  readonly isUrged?: boolean;
}

/** All that the page shows. */
export interface State {
  /** The page's own catalog, module or file. */
  readonly home: Bundle;
  readonly writing?: Writing;
  /** What runs. */
  readonly bundle: Bundle;
  readonly entries: readonly Summary[];
  readonly entry?: Entry;
  /** Why the module, or its latest version, cannot be shown. */
  readonly fault?: string;
  /** Set while the server that tells of saves does not answer. */
  readonly isCutOff?: boolean;
  /** What was wrong with a link, or what became of it. */
  readonly notice?: string;

  readonly given?: Given;
  readonly origin?: Origin;
  readonly series?: Series;
  /** The results of the operations before the one on show. */
  readonly outcomes: readonly string[];
  /** What can go on with the structure. There is none unless the algorithm changes its first argument. */
  readonly sequels: readonly Sequel[];
  /** The one that the reader has chosen to come next. The fields are then its own. */
  readonly sequel?: Sequel;
  /** What the fields hold. Nothing for an argument that has no text. */
  readonly drafts: Given['texts'];
  readonly previews: readonly string[];
  readonly notes: readonly InputNote[];
  readonly refusal?: { readonly field?: number; readonly message: string };

  /** Counts the runs that were opened. */
  readonly run: number;
  readonly moment?: Moment;
  readonly extent?: Extent;
  /** What came of the last search. */
  readonly remark?: string;
  /** There while costs are counted. */
  readonly account?: Account;
  /** There while the reader predicts steps. */
  readonly score?: Score;
  readonly work: 'idle' | 'busy' | 'silent';

  readonly breakpoints: readonly Breakpoint[];
  readonly watches: readonly Watch[];
  readonly playing: boolean;
  readonly speed: number;
  readonly view: View;
  readonly tab: Tab;
  /** What the reader has chosen in the Growth tab, for the algorithm of that name. */
  readonly growth?: { readonly name: string; readonly choices: Choices };
  readonly dialog?: 'catalog' | 'help' | 'texts' | 'phrases';
}

/** Whether the run on show is left over from before the text's errors. */
export const isOutdated = ({ writing, entry }: State): boolean => Boolean(entry && writing?.reading.errors.length);

/** Whether the fields hold something other than the input on show. */
export const isEdited = ({ drafts, given }: Pick<State, 'drafts' | 'given'>, index: number): boolean =>
  (drafts[index] ?? '') !== (given?.texts[index] ?? '');

export const isLast = ({ top, error }: Moment): boolean => top.label === END || error !== undefined;

const NO_CHOICES: Choices = {};

export const choicesOf = ({ growth, entry }: State): Choices =>
  growth && growth.name === entry?.name ? growth.choices : NO_CHOICES;

/** The definition with this key; by default, that of the frame on show. */
export function routineOf({ entry, moment }: State, wanted: string | undefined = moment?.chosen.routine): Routine {
  return entry!.routines.find(({ key }) => key === wanted) ?? entry!.routines[0];
}

/** The name to put before a callee's label. In a text, `G2` tells its algorithm by itself. */
export function ownerOf(state: State, key: string, label: string): string {
  const { name, wording } = routineOf(state, key);
  return wording && label.startsWith(name) ? '' : name;
}

export function sourceOf(state: State, key?: string): Source | undefined {
  const named = (wanted?: string): Source | undefined => state.bundle.sources.find(({ name }) => name === wanted);
  return routineOf(state, key).route.reduce((caller, name) => named(caller?.calls?.[name]), named(state.entry!.name));
}

/** Whether a phase of the definition on show has a breakpoint. */
export const stopsAt = (state: State, label: string): boolean =>
  state.breakpoints.some((each) => each.routine === routineOf(state).key && each.label === label);

/** Whether the frame on show stands at this phase: about to run it, or waiting for its call. */
export function standingOf({ moment }: State, label: string): 'next' | 'waiting' | '' {
  if (label !== moment?.chosen.label) return '';
  return moment.chosen.depth === moment.top.depth ? 'next' : 'waiting';
}

export const toggled = <T>(
  list: readonly T[],
  item: T,
  same: (other: T) => boolean = (other) => other === item,
): T[] => (list.some(same) ? list.filter((other) => !same(other)) : [...list, item]);

export class Store {
  state: State;
  private readonly listeners: (() => void)[] = [];

  constructor(readonly data: PageData) {
    this.state = {
      home: data.bundle,
      bundle: data.bundle,
      entries: [],
      outcomes: [],
      sequels: [],
      drafts: [],
      previews: [],
      notes: [],
      run: 0,
      work: 'idle',
      breakpoints: [],
      watches: [],
      playing: false,
      speed: 2,
      view: { width: 680, open: new Map(), log: 'history', overCalls: data.overCalls },
      tab: 'trace',
    };
  }

  set(changes: Partial<State>): void {
    if (Object.entries(changes).every(([key, value]) => this.state[key as keyof State] === value)) return;
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }

  subscribe(listener: () => void): void {
    this.listeners.push(listener);
  }
}
