import { type Analysis, analyzeWith, expectationsOf } from '../../analysis/analyze.js';
import { columnsIn } from '../../analysis/csv.js';
import type { Expectation, Verdict } from '../../analysis/expectation.js';
import { exponentOf, fitGrowth } from '../../analysis/growth.js';
import { type AnalyzeOptions, checkOptions } from '../../analysis/options.js';
import { sourcesOf } from '../../analysis/race.js';
import type { Progress } from '../../analysis/runs.js';
import { type Source, sourceOf } from '../../analysis/source.js';
import { Uncounted } from '../../analysis/uncounted.js';
import { formulaOf } from '../../core/analyses.js';
import type { AnyAlgorithm } from '../../core/definition.js';
import { checkArguments } from '../../core/input.js';
import { seededDraw } from '../../inputs/made-up.js';
import type { Checked, Count, Findings, Mishap, Study } from '../counts.js';
import { isRefusal } from '../text.js';
import type { Named } from './entry.js';
import { Witness } from './mishap.js';

/** The milliseconds for one size, and those after which a curve gets no finer. */
const [TIME_LIMIT, CURVE_MS] = [1500, 100];

const sourceFor = (rival: Named, leader: Named, options: AnalyzeOptions): Source =>
  sourcesOf(
    [leader, rival].map(({ name, algorithm }) => [name, algorithm]),
    options,
  )[1];

/** Those that take some of the leader's inputs, by the strictest checks: a binary search must not get keys in disorder. */
function rivalsOf(entries: readonly Named[], leader: Named, options: AnalyzeOptions): string[] {
  const size = Math.min(8, Math.max(...options.sizes!));
  const accepts = (rival: Named): boolean => {
    const { inputs, setup } = rival.algorithm;
    try {
      const source = sourceFor(rival, leader, options);
      return [1, 2, 3].every((seed) => {
        const args = source.make(seededDraw(seed), size);
        if (!inputs) return setup.length === args.filter((arg) => arg !== undefined).length;
        checkArguments(inputs, args);
        return inputs.every((input, i) => args[i] === undefined || input.checkTyped?.(args[i]) === undefined);
      });
    } catch {
      return false;
    }
  };
  const others = entries.filter(({ topic, algorithm }) => topic === leader.topic && algorithm !== leader.algorithm);
  return others.filter(accepts).map(({ name }) => name);
}

/** A formula's values at the sizes and at whole numbers between them, close enough on either kind of axis. */
function curveOf(expectation: Expectation, sizes: readonly number[]): Checked['curve'] {
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const values = new Map<number, number | undefined>();
  const take = (size: number): unknown => values.has(size) || values.set(size, expectation.at(size)?.toNumber());
  sizes.forEach(take);
  const until = performance.now() + CURVE_MS;
  for (let parts = 2; parts <= 64 && performance.now() < until; parts *= 2) {
    for (let share = 1 / parts; share < 1; share += 2 / parts) {
      take(Math.round(least + share * (most - least)));
      take(Math.round((least + 1) * ((most + 1) / (least + 1)) ** share) - 1);
    }
  }
  return [...values].filter((point): point is [number, number] => Number.isFinite(point[1])).sort(([a], [b]) => a - b);
}

function countsOf(algorithm: AnyAlgorithm, analysis: Analysis): Count[] {
  const { sizes, growth, exponents } = analysis;
  return columnsIn({ algorithm, analysis }).map(({ name, title, kind, of }) => ({
    name,
    title,
    kind,
    figures: sizes.map((size) => (size.runs > 0 ? of(size) : undefined)),
    growth: growth && of(growth),
    exponent: exponents && of(exponents),
  }));
}

/** The side of a formula that counts: one of the counts, or something worked out from them. */
function measuredBy({ equation }: Expectation, { sizes }: Verdict, counts: readonly Count[]): Count {
  const { text, counts: parts } = equation.measured;
  const bare = (name: string): string => name.replace('->', '→').replace(/["\s.]/g, '');
  const plain = bare(text) === bare(parts[0]) && counts.find(({ name }) => name === parts[0]);
  if (plain) return plain;
  const points = sizes.flatMap(({ size, mean, error }) => (mean === null ? [] : [{ size, mean, error: error! }]));
  const figures = sizes.map(({ mean, exactMean }) => (mean === null ? undefined : { mean, exactMean }));
  return { name: text, title: text, kind: 'formula', figures, growth: fitGrowth(points), exponent: exponentOf(points) };
}

export interface Listener {
  progress(progress: Progress): void;
  /** Hears after each size, so that the plot grows and a study that is stopped leaves something. */
  found(findings: Findings): void;
}

export function study(entries: readonly Named[], asked: Study, listener: Listener): void {
  const [own, leader] = [asked.name, asked.leader].map((wanted) => entries.find(({ name }) => name === wanted));
  const { algorithm } = own!;
  const { sizes, runs, distribution, parameters, calls, costs, formula } = asked;
  const measure = asked.measures ? algorithm.measures : undefined;
  const options = { sizes, runs, distribution, parameters, calls, costs, measure };
  checkOptions(algorithm, options);
  const source = leader ? sourceFor(own!, leader, options) : sourceOf(algorithm, options);
  const rivals = leader ? [] : rivalsOf(entries, own!, options);

  const claims = asked.claims ? (algorithm.analyses ?? []).filter(({ on }) => on === distribution) : [];
  const read = (expect: string[]): Expectation[] => expectationsOf(algorithm, { expect }, source).expectations;
  const expectations = read(claims.map(formulaOf));
  let misread: string | undefined;
  try {
    if (formula) expectations.push(...read([formula]));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    misread = error.message;
  }
  const curves = expectations.map((each) => curveOf(each, sizes));

  const uncounted = new Uncounted();
  const tell = (analysis: Analysis, isFinished: boolean, mishap?: Mishap): void => {
    const counts = countsOf(algorithm, analysis);
    const formulas = (analysis.formulas ?? []).map((verdict, i): Checked => {
      const { measured, expected, isApproximate } = expectations[i].equation;
      return {
        ...verdict,
        says: claims[i]?.says,
        measured: measuredBy(expectations[i], verdict, counts),
        parts: measured.counts,
        expected: expected.text,
        curve: curves[i],
        isApproximate,
        isTyped: i >= claims.length,
      };
    });
    listener.found({
      isFinished,
      mishap,
      sizeIs: analysis.sizeIs,
      sizes: analysis.sizes.map(({ size, parameters: values, runs: done, exact, narrow, cutOff }) => ({
        size,
        parameters: values,
        runs: done,
        exact,
        narrow,
        cutOff,
      })),
      counts,
      formulas,
      misread,
      notCounted: analysis.notCounted ?? [],
      unseen: uncounted.notes(algorithm),
      rivals,
    });
  };
  const expect = expectations.map((each) => each.formula);
  const witness = new Witness(algorithm, source);
  let done: Analysis | undefined;
  try {
    done = analyzeWith(
      algorithm,
      { ...options, expect, histograms: true, timeLimit: TIME_LIMIT, onProgress: listener.progress },
      {
        source: witness.source,
        watch: (run) => (witness.begins(run), uncounted),
        around: (work) => uncounted.during(work),
        beforeSize: (soFar) => tell((done = soFar), false),
      },
    );
  } catch (error) {
    const mishap = witness.tell(error);
    if (!mishap || !done) throw error;
    return tell(done, false, mishap);
  }
  tell(done, true);
}
