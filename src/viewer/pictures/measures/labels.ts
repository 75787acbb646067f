// Keeps labels off each other.

/** The width of a letter of the style `small`, and of `index`. */
export const SMALL = 6.7;
export const TINY = 6.1;

export interface Label {
  /** Where its middle would best be. */
  readonly x: number;
  readonly width: number;
}

const GAP = 6;

/**
 * Lays labels side by side between two ends, in the order of their places and as near to those as can be. If there is
 * not room for all, the last in the list are left out.
 */
export function spread<T extends Label>(labels: readonly T[], left: number, right: number): (T & { middle: number })[] {
  let room = right - left + GAP;
  const kept = labels.filter(({ width }) => (room -= width + GAP) >= 0).sort((a, b) => a.x - b.x);
  // Labels that touch move as one block, which lies where its members would have it on average.
  const blocks: { members: T[]; width: number; pull: number }[] = [];
  const startOf = ({ members, width, pull }: (typeof blocks)[number]): number =>
    Math.max(left, Math.min(right + GAP - width, pull / members.length));
  for (const label of kept) {
    let block = { members: [label], width: label.width + GAP, pull: label.x - label.width / 2 };
    for (let before; (before = blocks.at(-1)) && startOf(before) + before.width > startOf(block); blocks.pop()) {
      const pull = before.pull + block.pull - block.members.length * before.width;
      block = { members: [...before.members, ...block.members], width: before.width + block.width, pull };
    }
    blocks.push(block);
  }
  return blocks.flatMap((block) => {
    let x = startOf(block);
    return block.members.map((label) => ({ ...label, middle: (x += label.width + GAP) - GAP - label.width / 2 }));
  });
}

/** The room on a sheet that is spoken for. */
export class Sheet {
  private readonly taken: (readonly number[])[] = [];

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {}

  /** Claims a box by its middle, if it lies on the sheet and on no other. */
  claim(x: number, y: number, width: number, height: number = 13): boolean {
    const [across, down] = [width / 2, height / 2];
    if (x < across || x > this.width - across || y < down || y > this.height - down) return false;
    if (this.taken.some(([u, v, a, d]) => Math.abs(x - u) < across + a && Math.abs(y - v) < down + d)) return false;
    this.taken.push([x, y, across, down]);
    return true;
  }
}
