/** The most items that are put into words or into a picture. */
export const MOST = 40;

/** The first items of a list, joined. */
export const spelled = (items: readonly unknown[], between: string): string =>
  [...items.slice(0, MOST), ...(items.length > MOST ? ['…'] : [])].join(between);
