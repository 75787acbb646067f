import { join } from 'node:path';
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { kindOf, nameOf, readDefinition } from '../../src/source/definition.js';
import { catalogFolder } from '../../src/source/files.js';
import { Module, spanOf } from '../../src/source/module.js';
import { importsOf } from '../../src/structure/imports.js';
import { type Edit, edited } from '../../src/structure/lowering/edits.js';
import { rewrite } from '../../src/structure/rewrite.js';
import { ASKING, expandComparisons, type Natural } from './comparisons.js';
import { Copier } from './copier.js';
import { type Declared, type Files, isExported, specifierFor } from './files.js';
import { writeOutIterator } from './iterators.js';
import { Plan } from './plan.js';
import { print, programOf, withoutTypes } from './syntax.js';

const RUNTIME = join(catalogFolder, '../src/core/compiled.ts');
const FROM_RUNTIME = 'compiled comparing Items kindOfAll kindOfKey kindOfList naturalOrder plainCalls refusal'.split(
  ' ',
);
const COMPARE = join(catalogFolder, 'shared/compare.ts');
/** Stands for the name of a copy until the copies part. */
const SUFFIX = 'SUFFIX';

const asks = (code: string): boolean => Object.keys(ASKING).some((way) => code.includes(`${way}(`));

/** One file of the catalog, on its way to JavaScript. */
export class Compilation {
  private readonly entries: NodePath<t.CallExpression>[];
  private readonly copier: Copier;

  constructor(
    private readonly files: Files,
    private readonly module: Module,
  ) {
    const { source, file } = module;
    // A definition that is not exported is a part of its caller, and becomes a function there.
    this.entries = module.calls.filter((call) => kindOf(call) && isExported({ module, name: nameOf(call) }));
    const options = { imports: importsOf(file, file), isQuiet: true };
    const loops = this.entries.length > 0 ? new Module(rewrite(source, file, 'auto', options).code, file) : module;
    const kept = ({ module: home, name }: Declared): boolean =>
      home.file === COMPARE || (home === loops && this.entries.some((call) => nameOf(call) === name));
    this.copier = new Copier(files, module, loops, kept);
  }

  /** The module, less the exports that other modules turn out to need of it. */
  compile(): string {
    const { source, file } = this.module;
    const edits = this.entries.flatMap((call) => this.replace(call));
    const written = this.expanded(withoutTypes(edited(source, { start: 0, end: source.length }, edits).join('')));
    const copies = this.copies.splice(0);
    const runtime = `import { ${FROM_RUNTIME.map((name) => `${name} as ${name}$`)} } from '${specifierFor(file, RUNTIME)}';`;
    return [runtime, ...this.copier.importStatements, ...copies, written].join('\n');
  }

  private readonly copies: string[] = [];

  /** The edits that make an entry's plain call run its copies. */
  private replace(call: NodePath<t.CallExpression>): Edit[] {
    const { module, copier } = this;
    const [name, definition] = [nameOf(call), readDefinition(module, call)];
    const inputs = definition.members.get('inputs')?.value ?? module.refuse(call.node, `${name} needs "inputs"`);
    const loops = withoutTypes(copier.copy(name, SUFFIX));
    const code = definition.kind === 'generator' ? writeOutIterator(programOf(loops), `${name}$${SUFFIX}`) : loops;
    const plan = new Plan(definition, asks(code));
    for (const { suffix, natural } of plan.copies)
      this.copies.push(this.expanded(code, natural).replaceAll(SUFFIX, suffix));
    const { start } = spanOf(call.getStatementParent()!.node);
    const declared = `const ${name}$inputs = ${module.text(inputs.node)};
      const ${plan.inputsOf(name).map((input, i) => `${input} = ${name}$inputs[${i}]`)};\n`;
    const [given] = call.node.arguments;
    return [
      { start, end: start, put: [declared] },
      { start: call.node.start!, end: given.start!, put: [`compiled$('${definition.kind}', `] },
      { ...spanOf(inputs.node), put: [`${name}$inputs`] },
      { start: given.end!, end: call.node.end!, put: [`, ${plan.call(name)})`] },
    ];
  }

  private expanded(code: string, natural?: Natural): string {
    if (!asks(code)) return code;
    const program = programOf(code);
    const compare = this.files.modules.get(COMPARE)!;
    expandComparisons(program, (name) => this.copier.borrow(this.files.follow({ module: compare, name })), natural);
    return print(program.node);
  }
}
