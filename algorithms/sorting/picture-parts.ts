// What the sorts' pictures share.

/** A bracket over some places, or an arrow from one to another. */
export interface Reach {
  readonly from: number;
  readonly to: number;
  readonly label?: string;
  readonly mark?: string;
}

export type Keys = readonly unknown[];

export const isWithin = (place: number, { from, to }: Reach): boolean => place >= from && place <= to;
