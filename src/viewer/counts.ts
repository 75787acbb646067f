// The part of the protocol that concerns counting: the costs of the run on show, and the analyses of the Growth tab.
import type { SizeAnalysis } from '../analysis/analyze.js';
import type { Costs } from '../analysis/costs/costs.js';
import type { Verdict } from '../analysis/expectation.js';
import type { Column } from '../analysis/figures.js';
import type { Growth } from '../analysis/growth.js';
import type { Statistics } from '../analysis/statistics.js';
import type { Claim, Parameters } from '../core/analyses.js';
import type { Fault } from './protocol/failure.js';

/** Where the run on show stands. */
export interface Position {
  readonly step: number;
  /** Count this far, which the run is known to reach, to learn what can be counted of it. */
  readonly ahead: number;
  /** The definition on show, and how often each of its phases has run. */
  readonly routine: string;
  readonly begun: readonly number[];
  /** Whose phase the last step was, and which. */
  readonly ran?: { readonly routine: string; readonly label: string };
}

/** The costs of a run after some step, callees included. */
export interface Bill extends Pick<Position, 'step' | 'routine'> {
  readonly soFar: Costs;
  readonly last?: Costs;
  /** So far, for each phase of the definition on show. */
  readonly phases: readonly Costs[];
  /** Why a cost is `null`. */
  readonly notCounted: readonly string[];
}

/** One way to make an entry's inputs. */
export interface Supply {
  /** A distribution's name. Missing for the samples of the entry's `inputs`. */
  readonly name?: string;
  readonly says: string;
  readonly sizes?: readonly number[];
  /** Each with its usual value, unless that depends on the size. */
  readonly parameters: readonly (readonly [name: string, usual: number | undefined])[];
}

/** What an entry has for the Growth tab. */
export interface Offer {
  readonly supplies: readonly Supply[];
  readonly claims: readonly Claim[];
  readonly hasMeasures: boolean;
  /** Whether its comparisons are known to be seen. */
  readonly compares: boolean;
  readonly sizes: readonly number[];
}

/** An analysis to make. */
export interface Study {
  readonly name: string;
  /** In a race, the algorithm whose inputs it takes. */
  readonly leader?: string;
  readonly sizes: readonly number[];
  readonly runs: number;
  readonly distribution?: string;
  readonly parameters: Parameters;
  readonly calls: boolean;
  readonly costs: boolean;
  readonly measures: boolean;
  /** Whether to check those of the entry's own formulas that assume this distribution. */
  readonly claims: boolean;
  /** The reader's own. */
  readonly formula?: string;
}

/** Of the two sides of a formula, only the mean is known. */
export type Figure = Pick<Statistics, 'mean'> & Partial<Statistics>;

/** One count over all sizes. */
export interface Count extends Pick<Column, 'name' | 'title'> {
  readonly kind: Column['kind'] | 'formula';
  /** For each size: `null` if it could not be counted, and nothing if no run finished. */
  readonly figures: readonly (Figure | null | undefined)[];
  readonly growth?: Growth | null;
  readonly exponent?: number | null;
}

/** A formula, held to the runs. */
export interface Checked extends Verdict {
  /** What its one side counts, and the counts that this is made of. */
  readonly measured: Count;
  readonly parts: readonly string[];
  /** Its other side, as text and as a curve. */
  readonly expected: string;
  readonly curve: readonly (readonly [size: number, value: number])[];
  readonly isApproximate: boolean;
  readonly isTyped: boolean;
}

export type SizeFacts = Pick<SizeAnalysis, 'size' | 'parameters' | 'runs' | 'exact' | 'narrow' | 'cutOff'>;

/** The run on which a study failed. */
export interface Mishap extends Fault {
  readonly size: number;
  /** The phase at fault, or another function of the definition. */
  readonly part: string;
  /** The beginning of its arguments, if they could be made again. */
  readonly input?: string;
  /** These two are there if the Trace tab can show the same failure: the step, and the arguments as they are typed. */
  readonly step?: number;
  readonly texts?: readonly string[];
}

/** What a study has found, in the sizes that are done. */
export interface Findings {
  readonly isFinished: boolean;
  /** Why no more sizes will come. */
  readonly mishap?: Mishap;
  readonly sizeIs: string;
  readonly sizes: readonly SizeFacts[];
  readonly counts: readonly Count[];
  readonly formulas: readonly Checked[];
  /** Why the reader's formula could not be read. */
  readonly misread?: string;
  /** What was not counted, and why. */
  readonly notCounted: readonly string[];
  /** The steps that ran another algorithm out of sight. */
  readonly unseen: readonly string[];
  /** The other algorithms of its topic that can take the same inputs. */
  readonly rivals: readonly string[];
}

export const TOPICS = ['formulas', 'steps', 'jumps', 'costs', 'measures', 'race'] as const;
export const PRIZES = ['comparisons', 'mems', 'reads', 'writes', 'steps'] as const;

/** What the reader has chosen in the Growth tab, as typed. What is missing has its default. */
export interface Choices {
  readonly topic?: (typeof TOPICS)[number];
  /** What a race counts. */
  readonly by?: (typeof PRIZES)[number];
  /** A distribution's name, or `''` for the samples of the entry's `inputs`. */
  readonly on?: string;
  readonly parameters?: Readonly<Record<string, string>>;
  readonly sizes?: string;
  readonly runs?: string;
  readonly formula?: string;
  /** The rows whose ticks are not as they began. */
  readonly flipped?: readonly string[];
  readonly isLogarithmic?: boolean;
}
