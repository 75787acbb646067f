import type { Picture } from 'gotostep';
import { listOf } from 'gotostep/inputs';
import { ITEM_FROM_ZERO, raised } from '../shared/words.js';

interface State {
  readonly n: number;
  readonly l: number;
  readonly x: ArrayLike<number>;
}

/** A picture has no more rows and columns than this. */
const MOST_DRAWN = 32;

export const queensInWords = (columns: number[]): string => `columns ${raised(columns)}; ${ITEM_FROM_ZERO}`;

/** The squares, from row l down, that the queens above row l attack. */
function attackedSquares({ n: size, l, x }: State): boolean[][] {
  const n = Math.min(size, MOST_DRAWN);
  const attacked = listOf(n, () => new Array<boolean>(n).fill(false));
  for (let queen = 1; queen < l; queen++) {
    for (let row = l; row <= n; row++) {
      for (const slope of [-1, 0, 1]) {
        const column = x[queen] + slope * (row - queen);
        if (column >= 1 && column <= n) attacked[row - 1][column - 1] = true;
      }
    }
  }
  return attacked;
}

/** The picture of both queens entries. `isTrying` says whether x[l] is a queen on trial, or only left over. */
export function queensBoard(isTrying: boolean): Picture {
  return {
    kind: 'board',
    title: 'The queens, and the squares they attack',
    view: (s: State) => ({ attacked: attackedSquares(s), last: isTrying ? s.l : s.l - 1 }),
    of: 'x',
    size: 'n',
    from: 1,
    to: 'last',
    crossed: 'attacked',
    pointers: ['l'],
  };
}
