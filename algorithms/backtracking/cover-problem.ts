import { InputError } from 'gotostep';
import { describe } from 'gotostep/inputs';

/** Items, and options that each hold some of them. */
export interface ExactCoverProblem {
  /** The items that a solution holds exactly once. */
  readonly primary: readonly string[];
  /** The items that a solution holds at most once or, with colours, any number of times in one colour. */
  readonly secondary?: readonly string[];
  /** Each option lists its items: `"item"`, or `"item:colour"` for a secondary one. */
  readonly options: readonly (readonly string[])[];
}

/** How often a solution must hold a primary item. */
export interface Multiplicity {
  readonly name: string;
  readonly min: number;
  readonly max: number;
}

/** What the DLX format can say beyond an exact cover problem. Each field is there only if the text uses it. */
export interface CoverExtras {
  /** One for each primary item, in order. */
  readonly multiplicities?: readonly Multiplicity[];
  /** One for each option. */
  readonly costs?: readonly number[];
}

/** The most items in a problem. A Map holds little more than 16 million keys. */
export const MAX_ITEMS = 5_000_000;

/** The most options in a problem, and the most entries in all of them together. */
export const MAX_ENTRIES = 15_000_000;

/** Numbers the items from 1 and the colours from 1, and finds what the entries of options name. */
export class Names {
  /** The colour of the entry last looked up, or 0. */
  color = 0;
  readonly colors = new Map<string, number>();
  private readonly items = new Map<string, number>();
  /** For each item, the last option that held it. */
  private readonly lastOption: Int32Array;

  /** `where` names an option, or for -1 the list of items, in an error message. */
  constructor(
    names: readonly string[],
    private readonly primaries: number,
    private readonly colored: boolean,
    private readonly where: (option: number) => string,
  ) {
    for (let i = 0; i < names.length; i++) {
      const name = names[i];
      if (typeof name !== 'string') this.fail(-1, `an item must be a string, not ${describe(name)}`);
      if (this.items.set(name, i + 1).size === i) this.fail(-1, `the item ${describe(name)} is listed twice`);
      if (colored && i >= primaries && name.includes(':')) {
        this.fail(-1, `the secondary item ${describe(name)} has a colon in its name, where a colour would begin`);
      }
    }
    this.lastOption = new Int32Array(names.length + 1).fill(-1);
  }

  /** The number of an entry's item. Options must be taken in order. */
  item(entry: string, option: number): number {
    this.color = 0;
    const item = this.items.get(entry) ?? this.coloredItem(entry, option);
    if (this.lastOption[item] === option) this.fail(option, `${describe(entry)} repeats an item of the same option`);
    this.lastOption[item] = option;
    return item;
  }

  private coloredItem(entry: string, option: number): number {
    if (typeof entry !== 'string') this.fail(option, `an item must be a string, not ${describe(entry)}`);
    const colon = entry.indexOf(':');
    const item = colon < 0 ? undefined : this.items.get(entry.slice(0, colon));
    if (item === undefined) this.fail(option, `${describe(entry)} is neither a primary nor a secondary item`);
    if (item <= this.primaries) this.fail(option, `${describe(entry)} has a colour, but only secondary items may`);
    if (!this.colored) this.fail(option, `${describe(entry)} has a colour: use exactCoverWithColors`);
    const color = entry.slice(colon + 1);
    if (color === '') this.fail(option, `${describe(entry)} has no colour after its colon`);
    this.color = this.colors.get(color) ?? this.colors.set(color, this.colors.size + 1).size;
    return item;
  }

  private fail(option: number, fault: string): never {
    throw new InputError(`${this.where(option)}: ${fault}`);
  }
}
