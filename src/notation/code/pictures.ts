import type { Picture } from '../../core/picture.js';
import { constantOf } from '../grammar/build.js';
import { type Expression, findAll, type Statement } from '../grammar/syntax.js';
import type { Variable } from '../meaning/variables.js';
import type { Argument } from './inputs.js';
import type { Setting } from './values.js';

const MOST_PICTURES = 4;
const MOST_POINTERS = 6;

/** How the variables of a text stand to its arrays. */
export class Roles {
  /** For each array, the variables that are its subscripts, or nearly so. */
  private readonly subscripts = new Map<Variable, Set<Variable>[]>();
  /** For each variable or array, the variables that are set to its values. */
  private readonly copies = new Map<Variable, Set<Variable>>();
  private readonly doubled = new Set<Variable>();
  /** What a doubled subscript is held to: the end of a heap. */
  private readonly limit: Variable | undefined;

  constructor(
    statements: readonly Statement[],
    private readonly setting: Setting,
    private readonly lengths: readonly Variable[],
  ) {
    const near = (e: Expression): Variable | undefined =>
      e.kind === 'binary' && /^[+−]$/.test(e.operator) && e.right.kind === 'number'
        ? this.variableOf(e.left)
        : this.variableOf(e);
    for (const e of [...findAll(statements, 'element'), ...findAll(statements, 'field')]) {
      const array = this.variableOf(e)!;
      if (!this.subscripts.has(array)) this.subscripts.set(array, [new Set(), new Set()]);
      (e.kind === 'element' ? e.subscripts : e.of).slice(0, 2).forEach((subscript, i) => {
        const one = near(subscript);
        if (one?.sort === 'plain' && !one.isLocal) this.subscripts.get(array)![i].add(one);
      });
    }
    for (const { targets, value } of findAll(statements, 'assign')) {
      const source = this.variableOf(value);
      for (const target of targets.map((one) => this.variableOf(one))) {
        if (target?.sort !== 'plain') continue;
        if (
          value.kind === 'binary' &&
          value.operator === '·' &&
          constantOf(value.left) === 2 &&
          this.isPointer(value.right)
        )
          this.doubled.add(target);
        if (source) this.copies.set(source, (this.copies.get(source) ?? new Set()).add(target));
      }
    }
    const pairs = findAll(statements, 'relation').map(({ left, right }) =>
      [left, right].map((e) => (e.kind === 'name' ? this.variableOf(e) : undefined)),
    );
    this.limit = pairs.find(([one, other]) => one && other && this.doubled.has(one))?.[1];
  }

  private isPointer(e: Expression): boolean {
    const one = e.kind === 'name' ? this.variableOf(e) : undefined;
    return !!one && [...this.subscripts.values()].some(([first]) => first.has(one)) && !this.lengths.includes(one);
  }

  variableOf(e: Expression): Variable | undefined {
    const { variables } = this.setting;
    if (e.kind === 'name') return variables.wholeFor(e) ?? variables.plainFor(e);
    return e.kind === 'element'
      ? variables.indexedFor(e.array.text)
      : e.kind === 'field'
        ? variables.indexedFor(e.field.text)
        : undefined;
  }

  /** The variables that hold subscripts of an array. */
  pointers(array: Variable): Variable[] {
    const direct = [...(this.subscripts.get(array)?.[0] ?? [])];
    return [...new Set([...direct, ...direct.flatMap((one) => [...(this.copies.get(one) ?? [])])])];
  }

  pictures(args: readonly Argument[]): Picture[] {
    const { variables, kinds } = this.setting;
    const keys = (all: Iterable<Variable>): string[] | undefined => {
      const found = [...all].filter((one) => !this.lengths.includes(one)).map(({ key }) => key);
      return found.length > 0 ? found.slice(0, MOST_POINTERS) : undefined;
    };
    const given = new Set(args.map(({ variable }) => variable));
    const plain = variables.all.filter(({ sort, isLocal }) => sort === 'plain' && !isLocal);
    const links = kinds.fields.filter((one) => kinds.slotOf(one).kind === 'node');
    const pointers = [...new Set([...given, ...plain])].filter(
      (one) => one.sort === 'plain' && kinds.slotOf(one).kind === 'node',
    );
    const holdsNodes = (one: Variable): boolean =>
      one.sort !== 'plain' && !one.isLocal && !kinds.isOfNode(one) && kinds.slotOf(one).kind === 'node';
    const holders = [...pointers, ...variables.all.filter(holdsNodes)].map(({ key }) => key);
    const nodes: Picture[] =
      links.length > 0 && holders.length > 0
        ? [{ kind: 'nodes', title: 'Linked nodes', of: holders, links: links.map(({ key }) => key), trees: true }]
        : [];
    const others = variables.all.filter(
      (one) => one.sort !== 'plain' && !kinds.isOfNode(one) && kinds.slotOf(one).kind !== 'node',
    );
    const drawn = others.slice(0, MOST_PICTURES).flatMap((array): Picture[] => {
      const of = array.key;
      if (array.sort === 'stack' || array.sort === 'queue')
        return [{ kind: array.sort === 'stack' ? 'stack' : 'cells', of }];
      const [rows, columns] = (this.subscripts.get(array) ?? []).map((all) => [...all][0]?.key);
      if (array.width === 2) return [{ kind: 'grid', of, pointers: rows && columns ? [rows, columns] : undefined }];
      const at = this.pointers(array);
      const slot = kinds.slotOf(array);
      if (!given.has(array) || !slot.root.isOrdered || array.mayBeEmpty || slot.mayBeNull)
        return [{ kind: 'cells', of, pointers: keys(at) }];
      const compared = args.flatMap(({ variable }) =>
        variable.sort === 'plain' && slot.kind === 'key' && kinds.slotOf(variable).root === slot.root ? [variable] : [],
      );
      const bars: Picture = {
        kind: 'bars',
        of,
        pointers: keys(at),
        held: keys([...(this.copies.get(array) ?? []), ...compared]),
      };
      return at.some((one) => this.doubled.has(one))
        ? [{ kind: 'heap', of, to: this.limit?.key, pointers: keys(at) }, bars]
        : [bars];
    });
    return [...nodes, ...drawn];
  }
}
