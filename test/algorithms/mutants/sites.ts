// Finds the places in the source at which a method can be mutated.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Locate } from '../../../src/source/files.js';
import { contains, type Module } from '../../../src/source/module.js';
import { keyOf } from '../../../src/source/values.js';
import { type Piece, Reach } from '../reach.js';
import { type Change, changesAt } from './changes.js';

export interface Site {
  readonly id: number;
  readonly module: Module;
  readonly path: NodePath;
  readonly changes: readonly Change[];
  /** Whether it is outside every function, and so runs only while its module loads. */
  readonly atLoad: boolean;
  /** Whether a goto form reaches it, and not only a structured one. */
  inGotoForm: boolean;
}

/** A type, or the wording of an error. The test that leads to the error is part of the method. */
const isNoMethod = (path: NodePath): boolean =>
  path.findParent((each) => each.isThrowStatement() || each.isTSType()) !== null;

/** `k: 0` in `setup`, which is how a variable is declared. The steps give it its first value. */
function declaresField(path: NodePath): boolean {
  const isZero = (path.isNumericLiteral() || path.isBigIntLiteral()) && Number(path.node.value) === 0;
  const maker = isZero && path.key === 'value' && path.getFunctionParent();
  return maker && keyOf(maker.isObjectMethod() ? maker.node : maker.parent) === 'setup';
}

export class Sites {
  readonly all: Site[] = [];
  private readonly reach: Reach;
  private readonly byPart = new Map<t.Node, Site[]>();

  constructor(locate: Locate, read: (file: string) => string) {
    this.reach = new Reach(locate, read, isNoMethod);
  }

  /** The sites that either form of an export reaches. */
  of(file: string, name: string): Site[] {
    const [goto, structured] = [false, true].map((form) =>
      this.reach.ofForm(file, name, form).flatMap((piece) => this.within(piece)),
    );
    for (const site of goto) site.inGotoForm = true;
    return [...new Set([...goto, ...structured])];
  }

  /** Where a phase of an export is written, or of a definition that it calls. */
  placeOfPhase(file: string, name: string, label: string): { file: string; line: number } {
    const pieces = this.reach.ofForm(file, name, false);
    for (const { module, nodes } of pieces) {
      const phases = nodes.find((node) => t.isObjectProperty(node) && keyOf(node) === 'phases')?.value;
      const phase = phases?.properties?.find((each) => keyOf(each) === label);
      if (phase) return { file: module.file, line: phase.loc.start.line };
    }
    return { file: pieces[0].module.file, line: pieces[0].nodes[0].loc.start.line };
  }

  private within({ module, nodes }: Piece): Site[] {
    return nodes.flatMap((part) => {
      if (!this.byPart.has(part)) this.byPart.set(part, this.find(module, part));
      return this.byPart.get(part);
    });
  }

  private find(module: Module, part: t.Node): Site[] {
    const first = this.all.length;
    module.program.traverse({
      enter: (path) => {
        if (!contains(part, path.node)) return void (contains(path.node, part) || path.skip());
        const changes = changesAt(path);
        if (changes.length === 0 || isNoMethod(path) || declaresField(path)) return;
        const atLoad = !path.findParent((each) => each.isFunction() || each.isClassProperty({ static: false }));
        this.all.push({ id: this.all.length, module, path, changes, atLoad, inGotoForm: false });
      },
    });
    return this.all.slice(first);
  }
}

/** A change as the report shows it: `j < n → j <= n`. */
export function describe({ module, path }: Site, change: Change): string {
  const brief = (node: t.Node): string =>
    module
      .text(node)
      .replace(/\s+/g, ' ')
      .replace(/^(.{24}).{8,}(.{12})$/, '$1…$2');
  const part = (node: t.Node): string =>
    node.extra?.parenthesized || (node === path.node && t.isBinary(node)) ? `(${brief(node)})` : brief(node);
  if (change.kind !== 'constant') return `${brief(path.node)} → ${change.write(part)}`;
  return `${brief(path.node)} → ${change.write(part)} in ${brief(path.findParent((each) => !each.isUnaryExpression()).node)}`;
}
