import type { JSX } from 'preact';
import { cut } from '../../text.js';
import { axis, Canvas } from './canvas.js';
import type { Row } from './rows.js';
import { figure, tickText } from './words.js';

const [LEFT, TOP, BELOW, LINE] = [66, 10, 42, 14];
/** In less room than this, the names stand below the plot. */
const WIDE = 480;
const MARKERS = [
  'M-4 0a4 4 0 108 0 4 4 0 10-8 0',
  'M-4-4h8v8h-8z',
  'M0-5l5 9h-10z',
  'M0-5.5L5.5 0 0 5.5-5.5 0z',
  'M0 5l5-9h-10z',
];

export const seriesStyle = (place: number): string => `series-${place === 0 ? 'all' : place % 6}`;

function Marker({ place, x = 0, y = 0 }: { place: number; x?: number; y?: number }): JSX.Element {
  return <path class="marker" d={MARKERS[place % MARKERS.length]} transform={`translate(${x} ${y})`} />;
}

/** The sign by which a row is known in the plot. */
export function Key({ place }: { place: number }): JSX.Element {
  return (
    <svg class={`key ${seriesStyle(place)}`} viewBox="-7 -7 14 14" aria-hidden="true">
      <Marker place={place} />
    </svg>
  );
}

interface PlotProps {
  readonly rows: readonly Row[];
  /** All that were asked for, so that the axis holds still while they come in. */
  readonly sizes: readonly number[];
  readonly isLogarithmic: boolean;
  /** Whether the points are joined. They are not where a formula's curve is to pass through them. */
  readonly isJoined: boolean;
  readonly hasWhiskers: boolean;
  readonly across: string;
  readonly up: string;
}

function seriesOf({ name, place, sizes, count, formula }: Row, isLogarithmic: boolean) {
  const fits = (size: number, value: number): boolean => !isLogarithmic || (size > 0 && value > 0);
  const points = sizes.flatMap(({ size }, i) => {
    const { mean, min = mean, max = mean } = count?.figures[i] ?? { mean: NaN };
    return Number.isFinite(mean) && fits(size, mean) ? [{ size, min, mean, max }] : [];
  });
  return {
    name,
    place,
    points,
    curve: formula?.curve.filter((point) => fits(...point)) ?? [],
    says: formula?.expected,
  };
}

/** Pushes names apart where their lines end close together. */
function spread<T extends { y: number }>(names: T[], bottom: number): T[] {
  names.sort((a, b) => a.y - b.y);
  names.forEach((each, i) => (each.y = Math.max(each.y, (names[i - 1]?.y ?? -Infinity) + LINE)));
  names.toReversed().forEach((each, i, up) => (each.y = Math.min(each.y, (up[i - 1]?.y ?? bottom + LINE) - LINE)));
  return names;
}

function Drawing(props: PlotProps & { width: number; height: number }): JSX.Element {
  const { rows, sizes, isLogarithmic, isJoined, hasWhiskers, across, up, width, height } = props;
  const series = rows.map((row) => seriesOf(row, isLogarithmic));
  const texts = series.flatMap(({ name, says }) => (isJoined && says ? [name, says] : [name]));
  // Where colours repeat, a name needs its marker.
  const hasKeys = new Set(series.map(({ place }) => seriesStyle(place))).size < series.length;
  const margin = width < WIDE ? 16 : Math.max(60, ...texts.map((text) => 32 + 7.2 * cut(text, 24).length));
  const [right, bottom] = [width - margin, height - BELOW];
  const x = axis(sizes, isLogarithmic, LEFT, right, 52);
  const measured = series.flatMap(({ points }) =>
    points.flatMap(({ min, mean, max }) => (hasWhiskers ? [min, mean, max] : mean)),
  );
  // A formula that is far off must not flatten the points.
  const reach = measured.length > 0 ? 3 * Math.max(1, ...measured.map(Math.abs)) : Infinity;
  const drawn = series.flatMap(({ curve }) => curve.flatMap(([, value]) => (Math.abs(value) <= reach ? value : [])));
  const y = axis([...measured, ...drawn], isLogarithmic, bottom, TOP, 36);
  const at = (size: number, value: number): string => `${x.at(size)},${Math.max(-1e5, Math.min(1e5, y.at(value)))}`;

  const ends = series.flatMap(({ name, place, points, curve, says }) => [
    ...points.slice(-1).map(({ size, mean }) => ({ name, place, size, y: y.at(mean) })),
    ...(isJoined ? curve.slice(-1) : []).map(([size, value]) => ({
      name: says!,
      place: undefined,
      size,
      y: Math.max(TOP, y.at(value)),
    })),
  ]);
  return (
    <>
      {y.ticks.map((tick) => (
        <g transform={`translate(0 ${y.at(tick)})`}>
          <path class="grid" d={`M${LEFT} 0H${right}`} />
          <text x={LEFT - 8} text-anchor="end">
            {tickText(tick)}
          </text>
        </g>
      ))}
      {x.ticks.map((tick) => (
        <g transform={`translate(${x.at(tick)} 0)`}>
          <path class="grid" d={`M0 ${TOP}V${bottom}`} />
          <text y={bottom + 14} text-anchor="middle">
            {tickText(tick)}
          </text>
        </g>
      ))}
      <text x={(LEFT + right) / 2} y={height - 9} text-anchor="middle">
        {across}
      </text>
      <text transform={`translate(7 ${(TOP + bottom) / 2}) rotate(-90)`} text-anchor="middle">
        {up}
      </text>
      <clipPath id="plot-area">
        <rect x={LEFT} y={TOP - 2} width={right - LEFT} height={bottom - TOP + 4} />
      </clipPath>
      {series.map(({ name, place, points, curve }) => (
        <g key={place} class={seriesStyle(place)}>
          {curve.length > 0 && (
            <path class="curve" clip-path="url(#plot-area)" d={`M${curve.map((point) => at(...point)).join(' ')}`} />
          )}
          {isJoined && <polyline points={points.map(({ size, mean }) => at(size, mean)).join(' ')} />}
          {points.map(({ size, min, mean, max }) => (
            <g>
              <title>{`${name}, n = ${size}: ${figure(mean)}`}</title>
              {hasWhiskers && <path class="whisker" d={`M${at(size, min)} ${at(size, max)}`} />}
              <Marker place={place} x={x.at(size)} y={y.at(mean)} />
            </g>
          ))}
        </g>
      ))}
      {width >= WIDE &&
        ends.length * LINE < height &&
        spread(ends, bottom).map(({ name, place, size, y: level }) => (
          <g class={seriesStyle(place ?? 0)} transform={`translate(${x.at(size) + 17} ${level})`}>
            {place === undefined ? <path class="mean" d="M-7 0H9" /> : hasKeys && <Marker place={place} />}
            <text class="name" x={hasKeys || place === undefined ? 11 : -5}>
              {cut(name, 24)}
            </text>
          </g>
        ))}
    </>
  );
}

/** Means against size, with the curves of their formulas. A whisker runs from the least count to the greatest. */
export function Plot(props: PlotProps): JSX.Element {
  return (
    <div class="plot">
      <Canvas
        class="lines"
        label={`${props.up} against size. The table holds the same figures.`}
        draw={(width, height) => <Drawing {...props} width={width} height={height} />}
      />
      <p class="legend" aria-hidden="true">
        {props.rows
          .filter(({ count }) => count?.figures.some(Boolean))
          .map(({ name, place }) => (
            <span>
              <Key place={place} /> {cut(name, 40)}
            </span>
          ))}
      </p>
    </div>
  );
}
