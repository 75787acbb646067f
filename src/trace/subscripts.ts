import type { Frame } from '../core/frames.js';
import { cellPath } from '../values/cells.js';
import type { NameOf } from '../values/format.js';
import { isList } from '../values/kinds.js';
import { placeOfPath, valueAt } from './seek/place.js';

/** The subscripts by which a frame's steps know the items of its arrays. Only people see them: a place counts from 0. */
export class Subscripts {
  private readonly lists: unknown[] = [];
  /** Those whose every row is shifted. */
  private readonly tables: unknown[][] = [];

  /** Without a frame, every array counts from 0. */
  constructor(frame?: Pick<Frame, 'algorithm' | 'state'>) {
    for (const path of frame?.algorithm.shifted ?? []) {
      const value = valueAt(frame!.state, placeOfPath(path));
      if (!path.endsWith('[]')) this.lists.push(value);
      else if (Array.isArray(value)) this.tables.push(value);
    }
  }

  /** The subscript of a list's first item. */
  baseOf(list: unknown): number {
    if (typeof list !== 'string' && !isList(list)) return 0;
    return Number(this.lists.includes(list) || this.tables.some((rows) => rows.includes(list)));
  }

  /** `cellPath`, in these subscripts. */
  readonly path = (parent: string, container: object, key: unknown, nameOf?: NameOf): string =>
    cellPath(parent, container, typeof key === 'number' ? key + this.baseOf(container) : key, nameOf);
}
