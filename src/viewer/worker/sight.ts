import type { Restate } from '../../core/input.js';
import type { Whereabouts } from '../../core/picture-settings.js';
import { Subscripts } from '../../trace/subscripts.js';
import type { NameOf } from '../../values/format.js';
import { brief, full } from '../text.js';
import { Marks } from './marks.js';

/** The state of the frame on show, with all that the list of variables and the pictures need to know of it. */
export class Sight {
  constructor(
    readonly state: unknown,
    readonly marks: Marks = new Marks(),
    readonly nameOf: NameOf = () => undefined,
    /** The arrays that count from 1. */
    private readonly fromOne: readonly unknown[] = [],
    private readonly subscripts: Subscripts = new Subscripts(),
    /** Turns a result into the terms of the text that was typed. */
    readonly restate: Restate = (result) => result,
    readonly at: Whereabouts = { first: state },
  ) {}

  /** The subscript by which the steps know a list's first item: 1 if the definition lists it as `shifted`, else 0. */
  baseOf(list: unknown): number {
    return this.subscripts.baseOf(list);
  }

  /** The path of a cell, as the steps write it. `key` is the cell's own, which for a list counts from 0. */
  pathOf(parent: string, container: object, key: unknown): string {
    return this.subscripts.path(parent, container, key);
  }

  /** Whether a list's place 0 is to be left blank. */
  isBlank(list: unknown): boolean {
    return this.fromOne.includes(list) && !this.marks.changed(list).has(0);
  }

  brief(value: unknown, width: number): string {
    return brief(value, width, this.nameOf);
  }

  full(value: unknown, width: number): string {
    return full(value, width, this.nameOf);
  }
}
