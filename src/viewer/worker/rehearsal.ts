import { type Frame, isRun, labelOf, type Pending, RUN } from '../../core/frames.js';
import type { Observer } from '../../core/observer.js';
import type { Exit } from '../../core/program.js';
import { Runner } from '../../core/runner.js';
import { Run } from '../../core/start.js';
import type { Cursor } from '../../trace/seek/cursor.js';
import { Subscripts } from '../../trace/subscripts.js';
import { cellCount, cellKeys, cellPath, clearEntries, readCell, shallowCopy, writeCell } from '../../values/cells.js';
import { clone } from '../../values/clone.js';
import type { Copier } from '../../values/copier.js';
import { allFields, isIndex, isList, isObject, isTypedArray, kindOf } from '../../values/kinds.js';
import type { Names } from '../../values/names.js';
import { brief, full } from '../text.js';

/** A cell whose value a step used. */
export interface Read {
  readonly container: object;
  readonly key: unknown;
  readonly path: string;
  readonly text: string;
  /** For a node, its name and its fields. */
  readonly tip?: string;
}

/** A step that looks at more than this is no single test, and a list of its reads would explain nothing. */
const MOST_LOOKS = 400;

/** What a phase may ask of a coroutine's stand-in. Anything more might move the coroutine itself. */
const HARMLESS: readonly PropertyKey[] = [RUN, 'algorithm', 'label', 'steps', 'done'];

const OVER = Symbol('the rehearsal is over');

/** A copy of one object with its class and its getters, which shares its parts and is not locked. */
function understudy(item: object): Record<PropertyKey, unknown> {
  const copy = shallowCopy(item);
  for (const name of allFields(item)) {
    const field = Object.getOwnPropertyDescriptor(item, name)!;
    Object.defineProperty(copy, name, { ...field, configurable: true, ...('value' in field && { writable: true }) });
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(item));
}

/** Lends a phase stand-ins, each copied when it is first reached, and notes what it reads of them. */
class Rehearsal implements Observer {
  readonly reads: Read[] = [];
  /** Where the phase may go on: a pull has two ways. A phase may catch what is thrown at it, so `failed` is kept too. */
  ways: readonly (string | undefined)[] = [];
  failed = false;
  private readonly standIns = new Map<object, object>();
  private looks = 0;

  constructor(
    private readonly copier: Copier,
    private readonly names: Names,
    private readonly subscripts: Subscripts,
  ) {}

  lend({ state }: Frame): unknown {
    return this.standIn(state, '');
  }

  asks(_frame: Frame, { next, done }: Pending): never {
    this.ways = [next, done];
    throw OVER;
  }

  jumps(_frame: Frame, { jump }: Exit): void {
    this.ways = [jump.next];
  }

  private fail(): never {
    this.failed = true;
    throw OVER;
  }

  private standIn(value: unknown, route: string): unknown {
    // A sentinel is told by its identity. A table from outside the run is not, and what is read of it is of interest.
    if (this.copier.keeps(value) && !isList(value)) return value;
    if (this.copier.faultOf(value) !== undefined || ++this.looks > MOST_LOOKS) this.fail();
    if (!isObject(value)) return value;
    if (!this.standIns.has(value)) this.standIns.set(value, this.make(value, this.names.of(value) ?? route));
    return this.standIns.get(value);
  }

  private make(item: object, path: string): object {
    if (isRun(item))
      return new Proxy({}, { get: (_, name) => (HARMLESS.includes(name) ? Reflect.get(item, name) : this.fail()) });
    const kind = kindOf(item);
    if (kind === 'map' || kind === 'set') return this.keyed(item, path);
    return kind === 'record' || isList(item) ? this.watched(item, path) : clone(item);
  }

  private watched(item: object, path: string): object {
    const copy = understudy(item);
    const settled = new Set<PropertyKey>();
    // The methods of a typed array take no proxy for their `this`.
    const isTyped = isTypedArray(item);
    return new Proxy(copy, {
      get: (_, name, proxy) => {
        const field = Object.getOwnPropertyDescriptor(copy, name);
        if (!field || field.get) {
          this.standIn(field?.get, path);
          const part: unknown = Reflect.get(copy, name, isTyped ? copy : proxy);
          return isTyped && typeof part === 'function' && name !== 'constructor' ? part.bind(copy) : part;
        }
        const part: unknown = field.value;
        if (settled.has(name)) return part;
        settled.add(name);
        const key = isList(item) && typeof name === 'string' && isIndex(name) ? Number(name) : name;
        const at = this.subscripts.path(path, item, key);
        this.note({ container: item, key, path: at }, part);
        return isObject(part) ? (copy[name] = this.standIn(part, at)) : this.standIn(part, at);
      },
      set: (_, name, part, proxy) => {
        this.standIn(Object.getOwnPropertyDescriptor(copy, name)?.set, path);
        settled.add(name);
        return Reflect.set(copy, name, part, isTyped ? copy : proxy);
      },
    });
  }

  private note(cell: Omit<Read, 'text'>, value: unknown): void {
    const { names } = this;
    if (names.has(value))
      this.reads.push({ ...cell, text: names.of(value as object)!, tip: full(value, 200, names.of) });
    else if (!isObject(value) && typeof value !== 'function') this.reads.push({ ...cell, text: brief(value, 24) });
  }

  private keyed(item: object, path: string): object {
    if (cellCount(item) > MOST_LOOKS) this.fail();
    const copy = understudy(item);
    this.standIns.set(item, copy);
    clearEntries(copy);
    for (const key of cellKeys(item)) {
      const at = cellPath(path, item, key);
      writeCell(copy, this.standIn(key, at), this.standIn(readCell(item, key), at));
    }
    return copy;
  }
}

/**
 * What the next phase will read, and where it will go on. It is rehearsed on stand-ins, so the run is left as it was
 * and the cost does not depend on its size. It gives nothing for a step that cannot be rehearsed.
 */
export function rehearse(cursor: Cursor, copier: Copier): Pick<Rehearsal, 'ways' | 'reads'> | undefined {
  const { top } = cursor.runner;
  // What a run has stored in a sentinel would lead the phase past the stand-ins, into the run itself.
  if (copier.outside.alterations().size > 0) return undefined;
  // What `yields` and `result` read is not the step's doing.
  const { kind, nodes, calls, yields } = top.algorithm;
  const algorithm = { kind, nodes, calls, yields: yields && ((): undefined => undefined) } as Run['algorithm'];
  const rehearsal = new Rehearsal(copier, cursor.names, new Subscripts(top));
  // With a turn of its own at the objects outside the run, what it writes to those is undone.
  copier.outside.turnTo({ altered: new Map() });
  try {
    cursor.luck.copy().during(() => new Runner(new Run(algorithm, top.state, labelOf(top)), rehearsal).stepInto());
  } catch {
    // Whether it got far enough shows in `ways`.
  }
  return rehearsal.failed ? undefined : rehearsal;
}
