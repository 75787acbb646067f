import { Fragment, type JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { sum } from '../../values/sum.js';
import type { Props } from './actions.js';
import { Flowchart } from './flowchart.js';
import { following } from './following.js';
import { layoutOf, leastOf, type PaneName, panesIn, type Setting, type Split, TITLES } from './layouts.js';
import { Log } from './log.js';
import { Pictures } from './pictures.js';
import { pixelsInRem } from './room.js';
import { Separator, useSizes } from './separator.js';
import { Stack } from './stack.js';
import { Steps } from './steps.js';
import { Story } from './story.js';
import { Variables } from './variables.js';

const PANES: Record<PaneName, (props: Props) => JSX.Element> = {
  story: following(Story, 'bundle', 'moment', 'remark', 'playing', 'speed'),
  pictures: following(Pictures, 'moment'),
  calls: following(Stack, 'moment', 'view'),
  steps: following(Steps, 'bundle', 'moment', 'breakpoints', 'account'),
  flowchart: following(Flowchart, 'moment', 'breakpoints'),
  variables: following(Variables, 'moment', 'watches'),
  log: following(Log, 'moment'),
};

/** In `rem`, where the window scrolls and so sets no bound. */
const TALLEST = 80;

const LIST = new Intl.ListFormat('en');

/** Sizes are kept for each split by what it holds, so that layouts which have it in common share them. */
const nameOf = ({ way, parts }: Split): string =>
  `${way} ${parts.map(({ of }) => panesIn(of).filter((name) => name !== 'calls')[0] ?? 'calls').join(' ')}`;

function Divided({ split, ...props }: Props & { split: Split }): JSX.Element {
  const { way, parts } = split;
  const isRow = way === 'row';
  const usual = parts.map(({ size }) => size);
  const [sizes, choose] = useSizes(nameOf(split), usual);
  const least = parts.map(({ of }) => leastOf(of, isRow));
  const shared = (all: readonly number[]): number => sum(all.filter((_, i) => !parts[i].isFixed));

  const grasp = (at: number, separator: HTMLElement) => {
    const boxes = [...separator.parentElement!.querySelectorAll(':scope > .split-part')];
    const rem = pixelsInRem();
    const before = boxes.map((box) => box.getBoundingClientRect()[isRow ? 'width' : 'height'] / rem);
    const most = way === 'page' ? TALLEST : before[at] + before[at + 1] - least[at + 1];
    return (pixels: number): void => {
      const now = before.with(at, Math.max(least[at], Math.min(most, before[at] + pixels / rem)));
      if (way !== 'page') now[at + 1] -= now[at] - before[at];
      const isMoved = (i: number): boolean => i === at || (i === at + 1 && way !== 'page');
      choose(now.map((size, i) => (parts[i].isFixed ? (isMoved(i) ? size : sizes[i]) : (100 * size) / shared(now))));
    };
  };
  return (
    <div class={`split as-${way}`}>
      {parts.map(({ of, isFixed }, i) => {
        const Pane = typeof of === 'string' && PANES[of];
        const names = panesIn(of);
        const style = { flex: isFixed ? `0 1 ${sizes[i]}rem` : `${sizes[i]} 1 0px`, '--least': `${least[i]}rem` };
        return (
          <Fragment key={names.join()}>
            <div class="split-part" style={way === 'page' ? { '--least': `${sizes[i]}rem`, flex: style.flex } : style}>
              {Pane ? <Pane {...props} /> : <Divided key={nameOf(of as Split)} {...props} split={of as Split} />}
            </div>
            {(way === 'page' || i < parts.length - 1) && (
              <Separator
                of={LIST.format(names.map((name) => TITLES[name]))}
                isUpright={isRow}
                value={Math.min(100, sizes[i])}
                grasp={(separator) => grasp(i, separator)}
                reset={() => choose(way === 'page' ? sizes.with(i, usual[i]) : undefined)}
              />
            )}
          </Fragment>
        );
      })}
    </div>
  );
}

/** The widths at which style/narrow.css rearranges the rest of the page. */
const [NARROW, PHONE] = [matchMedia('(width < 68rem)'), matchMedia('(width < 40rem)')];

const windowNow = (): Setting['window'] => (PHONE.matches ? 'phone' : NARROW.matches ? 'narrow' : 'wide');

function useWindow(): Setting['window'] {
  const [kind, setKind] = useState(windowNow);
  useLayoutEffect(() => {
    const changed = (): void => setKind(windowNow());
    for (const query of [NARROW, PHONE]) query.addEventListener('change', changed);
    return () => [NARROW, PHONE].forEach((query) => query.removeEventListener('change', changed));
  }, []);
  return kind;
}

/** Once there has been a picture, its pane stays, so that a callee with none does not move every boundary. */
function useHasPictures({ state: { entry, moment } }: Props): boolean {
  // The moment on show when an entry comes is still that of the version before.
  const seen = useMemo(() => ({ leftOver: moment, picture: false }), [entry]);
  const has = (moment?.scenes.length ?? 0) > 0;
  if (moment !== seen.leftOver) seen.picture ||= has;
  return seen.picture || has;
}

/** The panes that show one step of a run. */
export function Panes(props: Props): JSX.Element {
  const { entry, writing } = props.state;
  const hasPictures = useHasPictures(props);
  const isWriting = writing?.isShown ?? false;
  const layout = layoutOf({ window: useWindow(), isWriting, hasPictures, hasCalls: entry!.hasCalls });
  return (
    <div class={hasPictures ? 'trace' : 'trace undrawn'}>
      <Divided key={nameOf(layout)} {...props} split={layout} />
    </div>
  );
}
