/** What `<` can compare. A baseline is given one of these kinds, and no other in the same process. */
export type Key = number | string | bigint;
