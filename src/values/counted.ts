/** A whole number as `1,234,567`, whatever the reader's language, since the words round it are English. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** `1 step`, `1,024 steps`. */
export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** An exponent to two places, with no sign on zero. */
export const twoPlaces = (value: number): string => value.toFixed(2).replace(/^-(0\.00)$/, '$1');
