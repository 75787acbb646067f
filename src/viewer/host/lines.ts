import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { Module } from '../../source/module.js';
import { keyOf, unwrapped, wrapped } from '../../source/values.js';
import type { Places, Spot } from '../protocol.js';
import { cut } from '../text.js';

const LONGEST_LINE = 160;

/** The folders in an import from outside the module's own, which an exported page must not name. */
const FAR_IMPORT = /(\b(?:from|import|require)\s*\(?\s*['"`])(?:\.\.|[a-z]+:)?[\\/](?:[^'"`]*[\\/])?/gi;

interface Named {
  readonly name: string;
  readonly where: t.SourceLocation;
}

/** What a reader would call a function. One that is only handed to another, in a function, counts as part of that. */
function nameOf(fn: NodePath<t.Function>): string | undefined {
  const { node } = fn;
  if (t.isClassMethod(node)) {
    const owner = (fn.parentPath.parent as t.Class).id?.name;
    if (owner) return node.kind === 'constructor' ? `new ${owner}` : `${owner}.${keyOf(node) ?? ''}`;
  }
  if (t.isMethod(node)) return keyOf(node);
  if ('id' in node && node.id) return node.id.name;
  const { parent } = wrapped(fn);
  if (t.isVariableDeclarator(parent) && t.isIdentifier(parent.id)) return parent.id.name;
  const holder = fn.findParent((path) => path.isProperty() || path.isStatement() || path.isFunction());
  if (!holder?.isProperty()) return undefined;
  const isPhase = keyOf(holder.parentPath.parent) === 'phases';
  return holder.node === parent || isPhase || !fn.getFunctionParent() ? keyOf(holder.node) : undefined;
}

function makesError(value: NodePath): boolean {
  const callee = value.isNewExpression() || value.isCallExpression() ? value.node.callee : undefined;
  return t.isIdentifier(callee) && callee.name.endsWith('Error');
}

/** The lines of one of the user's files. */
export class Lines {
  readonly throws: Places['throws'][number][] = [];
  private readonly texts: readonly string[];
  /** Outer ones come before those within them. */
  private readonly functions: Named[] = [];
  private readonly spots = new Map<string, Spot>();

  /** `file` is what the page calls it. */
  constructor(
    private readonly file: string,
    text: string,
  ) {
    this.texts = text.split(/\r\n?|[\n\u2028\u2029]/);
    let module: Module;
    try {
      module = new Module(text, file);
    } catch {
      // What the bundler reads and Babel does not still has its lines.
      return;
    }
    module.program.traverse({
      Function: (fn) => {
        const name = nameOf(fn);
        if (name) this.functions.push({ name, where: fn.node.loc! });
      },
      ThrowStatement: (statement) => {
        const value = unwrapped(statement.get('argument'));
        const { line, column } = statement.node.loc!.start;
        const isWrittenOut = value.isStringLiteral() || value.isNumericLiteral();
        if (makesError(value)) return;
        this.throws.push({ at: this.spotAt(line, column), ...(isWrittenOut && { value: value.node.value }) });
      },
    });
  }

  /** A line, as a part of the function at this column. Lines count from 1, and columns from 0. */
  spotAt(line: number, column: number): Spot {
    const isBefore = (place: { line: number; column: number }): boolean =>
      place.line < line || (place.line === line && place.column <= column);
    return this.spotIn(
      line,
      this.functions.findLast(({ where }) => isBefore(where.start) && !isBefore(where.end))?.name,
    );
  }

  spotIn(line: number, within?: string): Spot {
    const key = `${line} ${within}`;
    if (!this.spots.has(key)) {
      const text = cut((this.texts[line - 1] ?? '').trim().replace(FAR_IMPORT, '$1…/'), LONGEST_LINE);
      this.spots.set(key, { file: this.file, line, text, within });
    }
    return this.spots.get(key)!;
  }
}
