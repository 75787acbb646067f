import { calleesOf } from '../../core/callees.js';
import { type Frame, labelOf } from '../../core/frames.js';
import { type Change, nameChanges } from '../../trace/changes.js';
import type { Recorded } from '../../trace/recording.js';
import { Subscripts } from '../../trace/subscripts.js';
import type { Traced } from '../../trace/tracer.js';
import { ABSENT, shallowCopy } from '../../values/cells.js';
import { isList, isObject } from '../../values/kinds.js';
import { Names } from '../../values/names.js';
import { pathTo } from '../../values/paths.js';
import { printable } from '../table.js';
import { toText } from '../values.js';
import { namesIn, type Showing, variablesOf } from './writer.js';

const LONGEST_VALUE = 160;
/** Of a record, and of what a callee is given, the first few fields or items tell enough. */
const LONGEST_RECORD = 56;
/** So many nodes are told above the table, and in one row. Another is told when a row first names it. */
const FIRST_NODES = 40;
const MORE_NODES = 6;
/** Calls nested more deeply than this show a number, not a dot for each. */
const MOST_DOTS = 6;

/** A variable or a part of one, and its new value. */
export interface Entry {
  readonly path: string;
  readonly text: string;
  /** Whether it is a variable with a single value, which may have a column. */
  readonly isSingle: boolean;
}

export interface Row {
  readonly step: string;
  /** The callee that the row belongs to, after its depth. */
  readonly within: string;
  readonly label: string;
  readonly next: string;
  /** Whether the entries are a frame's first values, and not changes. */
  readonly isFirst: boolean;
  readonly entries: readonly Entry[];
  /** What the nodes hold that are named here for the first time: `#3 = {key: 5}`. */
  readonly nodes: readonly string[];
  readonly visits: string;
}

/** Puts the steps of a trace into words. */
export class Rows {
  private readonly names = new Names();
  private readonly told = new WeakSet<object>();
  private readonly untold = new Set<object>();

  constructor(private readonly showing: Showing) {}

  /** The row for the state before the first step. */
  first(): Row {
    const [frame] = this.showing.run.stack;
    this.names.meetState(frame.state);
    return { ...this.begin(frame, 0, LONGEST_VALUE), step: '0', nodes: this.nodes(FIRST_NODES) };
  }

  /** The row of a step, and another if it has begun a call. */
  of({ step, label, next, visits, recorded, depth = 0 }: Traced, depthAfter: number): Row[] {
    const { changes } = nameChanges(recorded, this.names, undefined, new Subscripts(recorded.frame));
    const entries = changes
      .filter((change) => this.isWanted(change, recorded))
      .map((change) => this.entry(change, recorded));
    const row = {
      step: String(step),
      within: this.within(recorded.frame, depth),
      label: printable(label),
      next: printable(next),
      isFirst: false,
      entries,
      visits: visits.map((item) => this.text(item, LONGEST_VALUE)).join('; '),
      nodes: this.nodes(MORE_NODES),
    };
    if (!recorded.entered) return [row];
    return [row, { ...this.begin(recorded.entered, depthAfter, LONGEST_RECORD), nodes: this.nodes(MORE_NODES) }];
  }

  private begin(frame: Frame, depth: number, width: number): Omit<Row, 'nodes'> {
    const variables = variablesOf(frame.state).filter(([name]) => this.showing.wants(name));
    const subscripts = new Subscripts(frame);
    const entries = variables.map(([name, value]): Entry => {
      const path = pathTo('', name);
      if (subscripts.baseOf(value) === 1 && isList(value))
        return { path: `${path}[1…]`, text: this.text(value, width), isSingle: false };
      if (!Array.isArray(value) || !frame.algorithm.fromOne?.includes(name))
        return { path, text: this.text(value, width), isSingle: this.isSingle(value) };
      return { path: `${path}[1…]`, text: this.text(value.slice(1, width), width), isSingle: false };
    });
    const next = printable(labelOf(frame));
    return { step: '', within: this.within(frame, depth), label: '', next, isFirst: true, entries, visits: '' };
  }

  private within({ algorithm }: Frame, depth: number): string {
    if (depth === 0) return '';
    const name = printable(calleesOf(this.showing.run.algorithm).get(algorithm)!);
    return `${depth > MOST_DOTS ? `·${depth}·` : '·'.repeat(depth)} ${name}`;
  }

  /** A change to a node is wanted for its field, or for the variable through which the step reached the node. */
  private isWanted({ path, container }: Change, { touched }: Recorded): boolean {
    const { wants } = this.showing;
    if (namesIn(path).some(wants)) return true;
    let via = touched.get(container)?.via;
    for (let above; via && (above = touched.get(via[0])?.via);) via = above;
    return via !== undefined && wants(via[1]);
  }

  private entry({ path, container, now, inCaller }: Change, { frame }: Recorded): Entry {
    if (container !== frame.state) this.nameOf(container);
    const value = now !== ABSENT ? now : container instanceof Set ? false : undefined;
    const isSingle = container === frame.state && this.isSingle(value);
    return { path: inCaller ? `^${path}` : path, text: this.text(value, LONGEST_VALUE), isSingle };
  }

  private isSingle(value: unknown): boolean {
    return !isObject(value) || this.names.has(value);
  }

  private text(value: unknown, width: number): string {
    if (value === undefined) return '_';
    return toText(value, isObject(value) && !isList(value) ? Math.min(width, LONGEST_RECORD) : width, this.nameOf);
  }

  private readonly nameOf = (item: object): string | undefined => {
    const name = this.names.of(item);
    if (name !== undefined && !this.told.has(item)) this.untold.add(item);
    return name;
  };

  private nodes(most: number): string[] {
    const texts: string[] = [];
    // A set's iterator also meets the nodes added on the way.
    for (const node of this.untold) {
      if (texts.length === most) break;
      this.told.add(node);
      texts.push(`${this.names.of(node)} = ${toText(shallowCopy(node), LONGEST_VALUE, this.nameOf)}`);
    }
    this.untold.clear();
    return texts;
  }
}
