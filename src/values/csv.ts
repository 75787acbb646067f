/** What a spreadsheet would take for a formula, a number, a date or a truth value. */
const NOT_TEXT =
  /^\s*([-=+@\d.($€£¥#'＝＋－＠]|(true|false)\s*$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-./ ]*\d)|^[\t\r]/i;

export const quoted = (cell: string): string => (/[",;\s]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

/** A cell of CSV that a spreadsheet will show as the text that it is. */
export const textCell = (text: string): string => quoted(NOT_TEXT.test(text) ? `'${text}` : text);
