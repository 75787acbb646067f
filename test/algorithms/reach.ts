// What each form of a definition reaches, found from the source.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { basename } from 'node:path';
import { isRelative, type Locate } from '../../src/source/files.js';
import { type Module, within } from '../../src/source/module.js';
import { Modules } from '../../src/source/modules.js';
import { importOf } from '../../src/source/values.js';

const GOTO_FORM = ['setup', 'phases', 'result', 'yields', 'calls'];

/** A declaration at the top of a module, or one form of a definition. A class is one piece. */
export interface Piece {
  /** `dancing-links.ts: cover`, or for a form `euclid.ts: euclid` and `euclid.ts: euclid.structured`. */
  readonly name: string;
  readonly module: Module;
  readonly nodes: readonly t.Node[];
}

/** The object given to `algorithm` or `generator`. */
function definitionIn(node: t.Node): t.ObjectExpression | undefined {
  const value = t.isVariableDeclarator(node) ? node.init : undefined;
  if (!t.isCallExpression(value) || !t.isIdentifier(value.callee)) return undefined;
  const [given] = value.arguments;
  return /^(algorithm|generator)$/.test(value.callee.name) && t.isObjectExpression(given) ? given : undefined;
}

function pieceAt(module: Module, path: NodePath, structured: boolean): Piece {
  const isTop = (each: NodePath): boolean =>
    (each.isVariableDeclarator() || each.isFunctionDeclaration() || each.isClassDeclaration()) &&
    each.parentPath.scope.path.isProgram();
  const { node } = path.find(isTop)!;
  const name = `${basename(module.file)}: ${Object.keys(t.getOuterBindingIdentifiers(node)).join(', ')}`;
  const definition = definitionIn(node);
  if (!definition) return { name, module, nodes: [node] };
  const keys = structured ? ['structured'] : GOTO_FORM;
  // A spread may bring in either form, so it counts for both.
  const nodes = definition.properties.filter(
    (each) => t.isSpreadElement(each) || keys.includes((each.key as t.Identifier).name),
  );
  return { name: structured ? `${name}.structured` : name, module, nodes };
}

/** Whether a piece can do anything. One that cannot is a constant, or a table written out. */
function hasCode({ nodes }: Piece): boolean {
  let found = false;
  for (const node of nodes) {
    t.traverseFast(node, (each) => {
      found ||= t.isFunction(each) || t.isClass(each) || t.isCallExpression(each);
    });
  }
  return found;
}

export class Reach {
  private readonly modules: Modules;

  /** A name at a place that `passesOver` is not followed. */
  constructor(
    locate: Locate,
    read: (file: string) => string,
    private readonly passesOver: (path: NodePath) => boolean = () => false,
  ) {
    this.modules = new Modules(locate, read);
  }

  private *named({ module, nodes }: Piece): Generator<Piece> {
    for (const { path, binding, name } of nodes.flatMap((node) => within(module.mentions, node))) {
      if (!binding?.scope.path.isProgram() || binding.identifier === path.node || this.passesOver(path)) continue;
      const structured =
        t.isMemberExpression(path.parent) && t.isIdentifier(path.parent.property, { name: 'structured' });
      if (binding.kind !== 'module') {
        yield pieceAt(module, binding.path, structured);
        continue;
      }
      // The public API holds no algorithm's method.
      const from = (binding.path.parent as t.ImportDeclaration).source.value;
      if (!isRelative(from) && from !== 'gotostep/algorithms') continue;
      const place = importOf(path) && this.modules.follow({ module, path });
      if (!place) throw new Error(`${basename(module.file)}: cannot follow ${name}; import it by name`);
      yield pieceAt(place.module, place.path, structured);
    }
  }

  private from(start: Piece, stopAt: ReadonlySet<string>): Map<t.Node | undefined, Piece> {
    // A map is walked in order, and takes in what is added meanwhile.
    const reached = new Map([[start.nodes[0], start]]);
    for (const piece of reached.values()) {
      if (stopAt.has(piece.name)) continue;
      for (const next of this.named(piece)) if (!reached.has(next.nodes[0])) reached.set(next.nodes[0], next);
    }
    return reached;
  }

  /** All that one form of an export reaches, itself first. */
  ofForm(file: string, name: string, structured: boolean): Piece[] {
    const { module, path } = this.modules.exported(file, name)!;
    return [...this.from(pieceAt(module, path, structured), new Set()).values()];
  }

  /** The code that both forms of an export reach. What is reached only through one of `allowed` is left out. */
  inBoth(file: string, name: string, allowed: ReadonlySet<string>): string[] {
    const { module, path } = this.modules.exported(file, name)!;
    const [goto, structured] = [false, true].map((form) => pieceAt(module, path, form));
    if (goto.name === structured.name || structured.nodes.length === 0) {
      throw new Error(`cannot find the two forms of ${name}: write them in its call of algorithm() or generator()`);
    }
    const other = this.from(structured, allowed);
    return [...this.from(goto, allowed)]
      .filter(([node, piece]) => other.has(node) && hasCode(piece))
      .map(([, piece]) => piece.name);
  }
}
