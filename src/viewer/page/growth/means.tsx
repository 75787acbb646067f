import { Fragment, type JSX } from 'preact';
import { grouped } from '../../../values/counted.js';
import type { SizeFacts } from '../../counts.js';
import { cut } from '../../text.js';
import { Key } from './plot.js';
import type { Row } from './rows.js';
import { atSizes, exponentOf, figure, fitOf, groups, listed, originOf } from './words.js';

interface MeansProps {
  readonly caption: string;
  readonly rows: readonly Row[];
  /** The entry's own sizes, which tell the values of the parameters. */
  readonly own: readonly SizeFacts[];
  readonly sizes: readonly number[];
  /** Turns over the ticks of these rows. */
  readonly flip: (keys: readonly string[]) => void;
}

function Cells({ row: { count, sizes: done }, sizes }: { row: Row; sizes: readonly number[] }): JSX.Element {
  if (count?.figures.includes(null) && !count.figures.some(Boolean))
    return (
      <td class="unknown" colSpan={sizes.length + 2}>
        not counted
      </td>
    );
  const cell = (i: number): JSX.Element => {
    const found = count?.figures[i];
    if (!found) return <td class="muted">{found === null ? 'not counted' : done[i] ? '–' : ''}</td>;
    const { mean, min, max, deviation } = found;
    const spread =
      min === undefined ? undefined : `from ${figure(min)} to ${figure(max!)}; deviation ${figure(deviation!)}`;
    return <td title={spread}>{figure(mean)}</td>;
  };
  return (
    <>
      {sizes.map((_, i) => cell(i))}
      <td class="fit">{count && fitOf(count)}</td>
      <td>{count && exponentOf(count)}</td>
    </>
  );
}

/** A sentence for each way in which the inputs were come by. */
function originsOf(rows: readonly Row[]): string[] {
  const algorithms = [
    ...new Map(rows.filter(({ sizes }) => sizes.length > 0).map((row) => [row.algorithm, row.sizes])),
  ];
  const all = algorithms.flatMap(([, sizes]) => sizes);
  const usual = (size: number): string =>
    groups(
      all.filter((each) => each.size === size),
      originOf,
    ).sort(([, a], [, b]) => b.length - a.length)[0][0];
  const sizes = [...new Set(all.map(({ size }) => size))].map((size) => ({ size }));
  const oddities = ([, own]: (typeof algorithms)[number]): string =>
    groups(
      own.filter((each) => originOf(each) !== usual(each.size)),
      originOf,
    )
      .map(([words, which]) => `at ${atSizes(which)}: ${words}`)
      .join('; ');
  return [
    ...groups(sizes, ({ size }) => usual(size)).map(([words, which]) => `At ${atSizes(which)}: ${words}.`),
    ...groups(algorithms.filter(oddities), oddities).map(
      ([words, which]) => `But for ${listed(which.map(([name]) => name))}, ${words}.`,
    ),
  ];
}

/** The table of means, whose ticks decide what is plotted. */
export function Means({ caption, rows, own, sizes, flip }: MeansProps): JSX.Element {
  const begun = rows.filter((row) => row.sizes.length > 0);
  const isExact = (i: number): boolean => begun.length > 0 && begun.every((row) => row.sizes[i]?.exact);
  const unticked = rows.filter(({ isShown }) => !isShown);
  return (
    <div class="means">
      <div class="sideways" tabIndex={0} role="group" aria-label="Means">
        <table>
          <caption>{caption}</caption>
          <thead>
            <tr>
              <th scope="col">
                <label>
                  <input
                    type="checkbox"
                    aria-label="Plot every row"
                    checked={unticked.length === 0}
                    onChange={() => flip((unticked.length > 0 ? unticked : rows).map(({ key }) => key))}
                  />
                  <span class="size">n</span>
                </label>
              </th>
              {sizes.map((size, i) => (
                <th scope="col">
                  {grouped(size)}
                  {isExact(i) && '*'}
                </th>
              ))}
              <th scope="col">Best fit</th>
              <th scope="col">Exponent</th>
            </tr>
          </thead>
          <tbody data-group>
            {Object.keys(own[0]?.parameters ?? {}).map((name) => (
              <tr class="parameter">
                <th scope="row">{name}</th>
                {sizes.map((_, i) => (
                  <td>{own[i] && figure(own[i].parameters![name])}</td>
                ))}
                <td colSpan={2} />
              </tr>
            ))}
            {rows.map((row) => (
              <Fragment key={row.key}>
                <tr class={row.formula ? 'measured' : undefined}>
                  <th scope="row" title={row.count?.title}>
                    <label>
                      <input type="checkbox" checked={row.isShown} onChange={() => flip([row.key])} />
                      <Key place={row.place} />
                      {cut(row.name, 28)}
                    </label>
                  </th>
                  <Cells row={row} sizes={sizes} />
                </tr>
                {row.formula && (
                  <tr class="expected">
                    <th scope="row">formula</th>
                    {sizes.map((size, i) => {
                      const value = row.formula!.curve.find(([at]) => at === size)?.[1];
                      const isOff = row.formula!.sizes[i]?.agrees === false;
                      return (
                        <td class={isOff ? 'off' : undefined}>
                          {value === undefined ? '–' : `${isOff ? '≠ ' : ''}${figure(value)}`}
                        </td>
                      );
                    })}
                    <td colSpan={2} />
                  </tr>
                )}
              </Fragment>
            ))}
          </tbody>
        </table>
      </div>
      <p class="origins">
        {originsOf(rows).join(' ')} {sizes.some((_, i) => isExact(i)) && 'A * marks a size with exact means.'}
      </p>
    </div>
  );
}
