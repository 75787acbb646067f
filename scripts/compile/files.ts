import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { isRelative, onDisk, readSource } from '../../src/source/files.js';
import { Module } from '../../src/source/module.js';
import { resolved } from '../../src/source/values.js';
import { specifierFor } from '../specifier.js';

/** A name at the top level of a module. */
export interface Declared {
  readonly module: Module;
  readonly name: string;
}

/** The function that a top-level name stands for, if it is declared as one. */
export function functionOf({ module, name }: Declared): NodePath<t.Function> | undefined {
  const id = module.program.scope.getBinding(name)!.path.get('id') as NodePath;
  const value = id.node ? resolved(id) : undefined;
  return value?.isFunction() ? value : undefined;
}

export const isExported = ({ module, name }: Declared): boolean =>
  module.program.node.body.some(
    (node) => t.isExportNamedDeclaration(node) && name in t.getOuterBindingIdentifiers(node.declaration ?? node),
  );

/** The modules of one folder, as written, and what their compiled forms must export for one another. */
export class Files {
  readonly modules = new Map<string, Module>();
  private readonly borrowed = new Map<string, Set<string>>();

  constructor(folder: string) {
    for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
      const file = join(folder, name);
      if (file.endsWith('.ts')) this.modules.set(file, new Module(readSource(file), file));
    }
  }

  /** Where a module's name is declared. For a name from outside the folder, that is its import. */
  follow(declared: Declared): Declared {
    const { module, name } = declared;
    const { node, parent } = module.program.scope.getBinding(name)!.path;
    if (!t.isImportSpecifier(node) || !t.isImportDeclaration(parent) || !isRelative(parent.source.value))
      return declared;
    const other = this.modules.get(onDisk(module.file, parent.source.value) ?? '');
    const exported = (node.imported as t.Identifier).name;
    return other?.program.scope.hasOwnBinding(exported) ? this.follow({ module: other, name: exported }) : declared;
  }

  /** The statement that gives `file` a name of another module as `local`. A private name is exported for the purpose. */
  importOf(file: string, declared: Declared, local: string): string {
    const { module, name } = declared;
    const { node, parent } = module.program.scope.getBinding(name)!.path;
    if (t.isImportDeclaration(parent)) {
      const from = parent.source.value;
      const clause = t.isImportSpecifier(node) ? `{ ${module.text(node.imported)} as ${local} }` : `* as ${local}`;
      return `import ${clause} from '${isRelative(from) ? specifierFor(dirname(file), onDisk(module.file, from)!) : from}';`;
    }
    const isPrivate = !isExported(declared);
    if (isPrivate) this.borrowed.set(module.file, new Set(this.borrowed.get(module.file)).add(name));
    return `import { ${name}${isPrivate ? '$' : ''} as ${local} } from '${specifierFor(dirname(file), module.file)}';`;
  }

  /** The exports of private names that `importOf` has promised for a file. */
  exportsOf(file: string): string {
    return [...(this.borrowed.get(file) ?? [])].map((name) => `export { ${name} as ${name}$ };\n`).join('');
  }
}
