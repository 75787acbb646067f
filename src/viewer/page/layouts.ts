export type PaneName = 'story' | 'pictures' | 'calls' | 'steps' | 'flowchart' | 'variables' | 'log';

/** What the reader knows each pane as. */
export const TITLES: Readonly<Record<PaneName, string>> = {
  story: 'the last step',
  pictures: 'the pictures',
  calls: 'the call stack',
  steps: 'the steps',
  flowchart: 'the flowchart',
  variables: 'the state',
  log: 'the history',
};

/** The least width and height of each pane, in `rem`. */
const LEAST: Readonly<Record<PaneName, readonly [width: number, height: number]>> = {
  story: [16, 4.5],
  pictures: [16, 7],
  calls: [12, 4],
  steps: [11, 5],
  flowchart: [4, 5],
  variables: [11, 5],
  log: [13, 5],
};

/** One part of a split. Its `size` is in `rem` if it is fixed, and else its share of what the fixed parts leave. */
export interface Share {
  readonly of: PaneName | Split;
  readonly size: number;
  readonly isFixed?: boolean;
}

/** Panes side by side, or one below another. In a `page` they are as high as they like, and the window scrolls. */
export interface Split {
  readonly way: 'row' | 'column' | 'page';
  readonly parts: readonly Share[];
}

/** What decides where the panes go. Nothing that a step changes is among it, so no boundary moves with a step. */
export interface Setting {
  readonly window: 'wide' | 'narrow' | 'phone';
  readonly isWriting: boolean;
  readonly hasPictures: boolean;
  readonly hasCalls: boolean;
}

const share = (size: number, of: Share['of']): Share => ({ of, size });
const fixed = (size: number, of: Share['of']): Share => ({ of, size, isFixed: true });
const split =
  (way: Split['way']) =>
  (...parts: (Share | false)[]): Split => ({ way, parts: parts.filter((part) => part !== false) });
const [row, column, page] = [split('row'), split('column'), split('page')];

export function layoutOf({ window, isWriting, hasPictures, hasCalls }: Setting): Split {
  const program = (stack: number): Split => {
    const both = row(share(68, 'steps'), share(32, 'flowchart'));
    return hasCalls ? column(fixed(stack, 'calls'), share(100, both)) : both;
  };
  const beside = row(share(54, 'variables'), share(46, 'log'));
  const stacked = column(share(50, 'variables'), share(50, 'log'));
  if (window === 'phone') {
    const upper = [fixed(9.5, 'story'), hasCalls && fixed(10.4, 'calls'), hasPictures && fixed(24, 'pictures')];
    return page(...upper, fixed(14, 'variables'), fixed(26, 'steps'), fixed(24, 'flowchart'), fixed(16, 'log'));
  }
  if (window === 'narrow') {
    const lower = [fixed(hasCalls ? 40 : 30, program(10.4)), fixed(18, beside)];
    return page(fixed(7.6, 'story'), hasPictures && fixed(24, 'pictures'), ...lower);
  }
  if (isWriting) {
    const lower = row(share(61, program(6)), share(39, stacked));
    return column(fixed(6.2, 'story'), hasPictures && share(40, 'pictures'), share(60, lower));
  }
  const run = hasPictures ? [share(71, 'pictures'), share(29, beside)] : [share(50, 'variables'), share(50, 'log')];
  return row(share(44, program(10.4)), share(56, column(fixed(7.6, 'story'), ...run)));
}

export const panesIn = (of: Share['of']): PaneName[] =>
  typeof of === 'string' ? [of] : of.parts.flatMap((part) => panesIn(part.of));

/** The least width, or height, in `rem`, that leaves each pane inside its own least. */
export function leastOf(of: Share['of'], isWidth: boolean): number {
  if (typeof of === 'string') return LEAST[of][isWidth ? 0 : 1];
  const each = of.parts.map((part) => leastOf(part.of, isWidth));
  return (of.way === 'row') === isWidth ? each.reduce((a, b) => a + b) : Math.max(...each);
}
