import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { type Mention, type Module, spanOf, within } from '../../src/source/module.js';
import { edited, renaming } from '../../src/structure/lowering/edits.js';
import { type Declared, type Files, functionOf } from './files.js';

/** Types that admit keys of several kinds. A miss here costs speed, and changes no behaviour. */
const MANY_KINDS = /\b(unknown|T|Int|SearchKey|AnyCompare)\b/;

const isRefusal = ({ node }: NodePath<t.Function>): boolean =>
  t.isTSTypeAnnotation(node.returnType) && t.isTSNeverKeyword(node.returnType.typeAnnotation);

const topLevelMentions = (module: Module, { node }: NodePath): Mention[] =>
  within(module.mentions, node).filter(({ binding }) => binding?.scope.path.isProgram());

const isCold = ({ path }: Mention): boolean => path.findParent((parent) => parent.isThrowStatement()) !== null;

/** What a helper is called where it was written. All that is added to a name begins with `$`, which no source has. */
export const originalName = (name: string): string => name.split('$')[0];

/** Copies the loops of one module's entries, each copy with its own of all the helpers that see keys. */
export class Copier {
  private readonly imports = new Map<string, { local: string; statement: string }>();
  private readonly names = new Set<string>();
  private readonly seesKeys = new Map<t.Node, boolean>();

  /** `loops` is `written` with its definitions turned into functions. `isKept` tells the names that stay as they are. */
  constructor(
    private readonly files: Files,
    private readonly written: Module,
    private readonly loops: Module,
    private readonly isKept: (declared: Declared) => boolean,
  ) {}

  private fresh(name: string): string {
    let fresh = name;
    for (let i = 2; this.names.has(fresh); i++) fresh = `${name}${i}`;
    this.names.add(fresh);
    return fresh;
  }

  /** What the copies need from other modules. */
  get importStatements(): string[] {
    return [...this.imports.values()].map(({ statement }) => statement);
  }

  /** The TypeScript of an entry's function, as `entry$suffix`, and of its helpers. Its argument check is left out. */
  copy(entry: string, suffix: string): string {
    const prefix = `${entry}$${suffix}`;
    const root = functionOf({ module: this.loops, name: entry })!;
    const copies = new Map([[root, { module: this.loops, name: prefix }]]);
    const nameFor = (module: Module, mention: Mention): string => {
      const declared = this.files.follow({ module, name: mention.name });
      const fn = functionOf(declared);
      if (this.isKept(declared)) return declared.name;
      if (!fn || !this.needsCopy(declared, fn, mention)) return this.borrow(declared);
      if (!copies.has(fn)) copies.set(fn, { module: declared.module, name: this.fresh(`${declared.name}$${suffix}`) });
      return copies.get(fn)!.name;
    };

    const texts: string[] = [];
    // A map's iterator also meets the entries added on the way.
    for (const [fn, { module, name }] of copies) {
      const check = fn === root ? checkIn(module, fn) : undefined;
      const edits = topLevelMentions(module, fn)
        .filter(({ start }) => !check || start < check.start! || start >= check.end!)
        .map((mention) => renaming(mention, mention.path.key === 'id' ? name : nameFor(module, mention)));
      const text = edited(module.source, spanOf(fn.node), check ? [{ ...spanOf(check), put: [] }, ...edits] : edits);
      texts.push(fn.isFunctionDeclaration() ? text.join('') : `const ${name} = ${text.join('')};`);
    }
    return texts.join('\n');
  }

  private needsCopy(declared: Declared, fn: NodePath<t.Function>, mention: Mention): boolean {
    const { module, name } = declared;
    // A declared call has become a function that the module as written lacks.
    if (module === this.loops && !this.isAsWritten(name)) return true;
    if (isCold(mention) || isRefusal(fn)) return false;
    if (!this.seesKeys.has(fn.node)) {
      this.seesKeys.set(fn.node, false);
      const needsCopy = (inner: Mention): boolean => {
        const callee = this.files.follow({ module, name: inner.name });
        const called = functionOf(callee);
        return called !== undefined && this.needsCopy(callee, called, inner);
      };
      this.seesKeys.set(fn.node, MANY_KINDS.test(module.text(fn.node)) || topLevelMentions(module, fn).some(needsCopy));
    }
    return this.seesKeys.get(fn.node)!;
  }

  private isAsWritten(name: string): boolean {
    return this.written.program.scope.hasOwnBinding(name) && functionOf({ module: this.written, name }) !== undefined;
  }

  /** The name by which the compiled module knows something that is not copied. */
  borrow(declared: Declared): string {
    const { module, name } = declared;
    if (module.file === this.written.file && this.written.program.scope.hasOwnBinding(name)) return name;
    const key = `${module.file} ${name}`;
    if (!this.imports.has(key)) {
      const local = this.fresh(`${name}$`);
      this.imports.set(key, { local, statement: this.files.importOf(this.written.file, declared, local) });
    }
    return this.imports.get(key)!.local;
  }
}

/** The statement with which the loops check their arguments. */
function checkIn(module: Module, fn: NodePath<t.Function>): t.Node | undefined {
  return (fn.node.body as t.BlockStatement).body.find((node) => module.text(node).startsWith('checkArguments('));
}
