import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Statistics } from '../../../analysis/statistics.js';
import { cut } from '../../text.js';
import { axis, Canvas, unitFor } from './canvas.js';
import { seriesStyle } from './plot.js';
import type { Row } from './rows.js';
import { figure, originOf, tickText } from './words.js';

const [LEFT, TOP, BELOW] = [66, 18, 24];
/** A longer fraction tells a reader nothing. */
const LONGEST_FRACTION = 24;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/**
 * Bars of one width, about so many at most. Whole numbers may come only at intervals, as even ones do. Every bar then
 * spans the same number of those, or a smooth distribution would look like a comb.
 */
export function barsOf(histogram: NonNullable<Statistics['histogram']>, most: number) {
  const [[least], [greatest]] = [histogram[0], histogram.at(-1)!];
  const areWhole = histogram.every(([value]) => Number.isInteger(value));
  const range = greatest - least;
  const interval = (): number =>
    range < most ? 1 : histogram.reduce((common, [value]) => gcd(common, value - least), 0);
  const apart = areWhole ? interval() : 0;
  const width = areWhole ? apart * Math.ceil((range / apart + 1) / most) : range / most || 1;
  const shares = new Map<number, number>();
  for (const [value, share] of histogram) {
    const place = Math.min(most - 1, Math.floor((value - least) / width));
    shares.set(place, (shares.get(place) ?? 0) + share);
  }
  const bars = [...shares].map(([place, share]) => {
    const from = least + place * width;
    return { from, to: Math.min(greatest, from + width - apart), share, left: from - apart / 2 };
  });
  return { bars, width, areWhole };
}

interface BarsProps {
  readonly statistics: Statistics;
  /** How many bars the runs can fill. */
  readonly most: number;
  readonly width: number;
  readonly height: number;
}

function Bars({ statistics: { histogram, mean }, most, width, height }: BarsProps): JSX.Element {
  const [right, bottom] = [width - 24, height - BELOW];
  const { bars, width: each, areWhole } = barsOf(histogram!, most);
  const spare = each * (bars.length < 4 ? 2.5 : 0.5);
  const [low, high] = [bars[0].left - spare, bars.at(-1)!.left + each + spare];
  const x = (value: number): number => LEFT + ((value - low) / (high - low)) * (right - LEFT);
  const y = axis(
    bars.map(({ share }) => Math.min(100, 100 * share)),
    false,
    bottom,
    TOP,
    26,
  );
  const unit = Math.max(Number(areWhole), unitFor(high - low, (right - LEFT) / (18 + 8 * figure(high).length)));
  const first = Math.ceil(low / unit);
  const ticks = Array.from({ length: Math.floor(high / unit) - first + 1 }, (_, i) => (first + i) * unit + 0);
  return (
    <>
      {y.ticks.map((tick) => (
        <g transform={`translate(0 ${y.at(tick)})`}>
          <path class="grid" d={`M${LEFT} 0H${right}`} />
          <text x={LEFT - 8} text-anchor="end">
            {tickText(tick)}%
          </text>
        </g>
      ))}
      <text transform={`translate(7 ${(TOP + bottom) / 2}) rotate(-90)`} text-anchor="middle">
        share of inputs
      </text>
      {ticks.map(
        (tick) =>
          (tick >= 0 || bars[0].from < 0) && (
            <text x={x(tick)} y={bottom + 13} text-anchor="middle">
              {figure(tick)}
            </text>
          ),
      )}
      {bars.map(({ from, to, share, left }) => {
        const tall = Math.max(1, bottom - y.at(100 * share));
        return (
          <rect class="bar" x={x(left) + 0.5} y={bottom - tall} width={x(left + each) - x(left) - 1} height={tall}>
            <title>{`${from === to ? figure(from) : `${figure(from)} to ${figure(to)}`}: ${figure(100 * share)}%`}</title>
          </rect>
        );
      })}
      <path class="mean" d={`M${x(mean)} ${TOP - 3}V${bottom}`} />
      <text x={x(mean)} y={TOP - 11} text-anchor="middle">
        mean
      </text>
    </>
  );
}

/** How one count is distributed over the inputs of one size. */
export function Histogram({ rows }: { rows: readonly Row[] }): JSX.Element | null {
  const [chosen, choose] = useState<{ key?: string; size?: number }>({});
  const cellsOf = ({ sizes, count }: Row) =>
    sizes.flatMap((facts, i) =>
      count?.figures[i]?.histogram ? [{ facts, statistics: count.figures[i] as Statistics }] : [],
    );
  const offered = rows.filter((each) => cellsOf(each).length > 0);
  const varies = (each: Row): boolean => cellsOf(each).some(({ statistics: { min, max } }) => min < max);
  const row = offered.find(({ key }) => key === chosen.key) ?? offered.find(varies) ?? offered[0];
  if (!row) return null;
  const cells = cellsOf(row);
  const { facts, statistics } =
    cells.find((cell) => cell.facts.size === chosen.size) ?? cells.findLast((cell) => !cell.facts.cutOff) ?? cells[0];
  const { min, max, mean, deviation, exactMean = '' } = statistics;
  const sign = Number(figure(mean).replaceAll(',', '')) === mean ? '=' : '≈';
  const fraction = exactMean.includes('/') && exactMean.length <= LONGEST_FRACTION ? `${exactMean} ${sign} ` : '';
  const summary =
    min === max
      ? `Always ${figure(min)}`
      : `From ${figure(min)} to ${figure(max)}, mean ${fraction}${figure(mean)}, deviation ${figure(deviation)}`;
  const most = facts.exact || facts.narrow ? 100 : Math.min(60, Math.ceil(2 * Math.sqrt(facts.runs)));
  return (
    <section class="histogram" aria-label="Distribution">
      <p>
        <label>
          <b>Distribution of</b>{' '}
          <select value={row.key} onChange={(event) => choose({ ...chosen, key: event.currentTarget.value })}>
            {offered.map(({ key, name }) => (
              <option value={key}>{cut(name, 30)}</option>
            ))}
          </select>
        </label>
        <label>
          at n ={' '}
          <select
            value={facts.size}
            onChange={(event) => choose({ key: row.key, size: Number(event.currentTarget.value) })}
          >
            {cells.map(({ facts: { size } }) => (
              <option value={size}>{size}</option>
            ))}
          </select>
        </label>
        <span class="muted">{`${summary}; ${originOf(facts)}.`}</span>
      </p>
      {offered.some(varies) && (
        <Canvas
          class={seriesStyle(row.place)}
          label={`A histogram of ${row.name} at size ${facts.size}. ${summary}.`}
          draw={(width, height) => <Bars statistics={statistics} most={most} width={width} height={height} />}
        />
      )}
    </section>
  );
}
