import { describe } from '../core/describe.js';
import { type Cell, fail, isNumber, type Line, type Lines } from './lines.js';

const SIGN = /(<-{1,3}>|-{1,3}>|=>|<-{1,3}|--|<=|>=|[<>≺≻⪯≤≥→←⟶≡])/;
const BACKWARDS = /^(<-+|>=?|[≻≥←])$/;
const ITEM = /(?:"[^"]*"|[^,;"]+){1,100000}/g;
const PART = new RegExp(`"([^"]*)"|${SIGN.source}|([^\\s"]+?(?=${SIGN.source}|[\\s"]|$))`, 'g');

export interface Row extends Pick<Line, 'number'> {
  readonly cells: readonly Cell[];
}

/** The pairs that one item states, as in `9<2`, `a -> b -> c` or `9<2 3<7`; nothing if it is not all relations. */
function pairsOf(item: string, line: Line): Cell[][] | undefined {
  // The runs of words, and the signs between them.
  const runs: Cell[][] = [[]];
  const signs: string[] = [];
  for (const [, quoted, sign, word] of item.matchAll(PART)) {
    if (sign === undefined) runs[runs.length - 1].push({ text: quoted ?? word, quoted: word === undefined });
    else [signs[signs.length], runs[runs.length]] = [sign, []];
  }
  if (signs.length === 0 || runs.some((run) => run.length === 0)) return undefined;
  // A lone relation may have spaces in its names. In a row of them, a space parts one from the next.
  const joined = (run: Cell[]): Cell[] => [{ text: run.map(({ text }) => text).join(' '), quoted: run[0].quoted }];
  const isPlain = runs.every((run, i) => run.length <= (i === 0 || i === signs.length ? 1 : 2));
  const hasNumbers = runs.some((run) => run.length > 1 && run.every(({ text }) => /^\d+$/.test(text)));
  if (!isPlain && hasNumbers) return undefined;
  const isDoubtful = (run: Cell[]): boolean =>
    run.length > 1 && run.some(({ text, quoted }) => !quoted && !isNumber(text));
  const doubtful = isPlain && item.includes(` ${signs[0]} `) ? runs.find(isDoubtful) : undefined;
  if (doubtful) {
    fail(line, `${describe(joined(doubtful)[0].text)} could be one name or two: put it in quotes, or a comma between`);
  }
  const names = isPlain ? runs : runs.map(joined);
  return signs.map((sign, i) => {
    const pair = [names[i][names[i].length - 1], names[i + 1][0]];
    return BACKWARDS.test(sign) ? pair.toReversed() : pair;
  });
}

const itemsOf = ({ text }: Line): string[] => (text.match(ITEM) ?? []).filter((item) => item.trim() !== '');

/** Whether most items of a text are relations. A few signs may belong to names. */
export function areRelations(text: string, lines: Lines): boolean {
  if (!SIGN.test(text)) return false;
  let lead = 0;
  for (const line of lines) for (const item of itemsOf(line)) lead += pairsOf(item, line) ? 1 : -1;
  return lead > 0;
}

/** Reads `9<2, 3<7` or `1 -> 2` as pairs. */
export function* relationsOf(lines: Lines): Generator<Row> {
  for (const line of lines) {
    for (const item of itemsOf(line)) {
      const pairs =
        pairsOf(item, line) ??
        fail(line, `${describe(item.trim())} is not a relation such as a < b, as the others are`);
      for (const cells of pairs) yield { number: line.number, cells };
    }
  }
}
