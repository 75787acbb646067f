import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { contains, type Mention, type Module, spanOf, within } from '../../src/source/module.js';
import { keyOf } from '../../src/source/values.js';
import { edited, renaming } from '../../src/structure/lowering/edits.js';
import { type Declared, type Files, functionOf } from './files.js';

/** Types that admit keys of several kinds. A miss here costs speed, and changes no behaviour. */
const MANY_KINDS = /\b(unknown|T|Int|SearchKey|AnyCompare)\b/;

const isRefusal = ({ node }: NodePath<t.Function>): boolean =>
  t.isTSTypeAnnotation(node.returnType) && t.isTSNeverKeyword(node.returnType.typeAnnotation);

const topLevelMentions = (module: Module, { node }: NodePath): Mention[] =>
  within(module.mentions, node).filter(({ binding }) => binding?.scope.path.isProgram());

/** The parts of a parameter's declaration that no plain call runs. */
const FOR_TOOLS = /^(sample|vary|convert|write|parse|parseWith|checkTyped)$/;

/** Whether a mention is a call that a plain call may make often. */
const isHot = ({ path }: Mention): boolean =>
  path.key === 'callee' &&
  !path.findParent(
    (parent) => parent.isThrowStatement() || (parent.isObjectMember() && FOR_TOOLS.test(keyOf(parent.node) ?? '')),
  );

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
  copyEntry(entry: string, suffix: string): string {
    const fn = functionOf({ module: this.loops, name: entry })!;
    const check = (fn.node.body as t.BlockStatement).body.find((node) =>
      this.loops.text(node).startsWith('checkArguments('),
    );
    return this.copy(this.loops, fn, `${entry}$${suffix}`, suffix, check).join('\n');
  }

  /** The same for an entry's `inputs`, as the constant `entry$inputs`, so that its checks see no other entry's arguments. */
  copyInputs(entry: string, inputs: NodePath): string {
    return this.copy(this.written, inputs, `${entry}$inputs`, 'inputs').reverse().join('\n');
  }

  /** The declaration of `root` under a new name, and then those of the helpers that it needs copies of. */
  private copy(home: Module, root: NodePath, rootName: string, suffix: string, omitted?: t.Node): string[] {
    const copies = new Map([[root, { module: home, name: rootName }]]);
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
    for (const [path, { module, name }] of copies) {
      const cut = path === root && omitted ? [{ ...spanOf(omitted), put: [] }] : [];
      const edits = topLevelMentions(module, path)
        .filter((mention) => !cut.some((span) => contains(span, mention)))
        .map((mention) => renaming(mention, mention.path.key === 'id' ? name : nameFor(module, mention)));
      const text = edited(module.source, spanOf(path.node), [...cut, ...edits]).join('');
      texts.push(path.isFunctionDeclaration() ? text : `const ${name} = ${text};`);
    }
    return texts;
  }

  private needsCopy(declared: Declared, fn: NodePath<t.Function>, mention: Mention): boolean {
    const { module, name } = declared;
    // A declared call has become a function that the module as written lacks.
    if (module === this.loops && !this.isAsWritten(name)) return true;
    if (!isHot(mention) || isRefusal(fn)) return false;
    if (!this.seesKeys.has(fn.node)) {
      this.seesKeys.set(fn.node, false);
      const needsCopy = (inner: Mention): boolean => {
        const callee = this.files.follow({ module, name: inner.name });
        const called = functionOf(callee);
        return called !== undefined && this.needsCopy(callee, called, inner);
      };
      this.seesKeys.set(
        fn.node,
        Boolean(fn.node.typeParameters) ||
          MANY_KINDS.test(module.text(fn.node)) ||
          topLevelMentions(module, fn).some(needsCopy),
      );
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
