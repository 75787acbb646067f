import { parse } from '@babel/parser';
import babelTraverse, { type Binding, type NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { SourceError } from './errors.js';
import { isWritten, keyOf, wrapped } from './values.js';

// The package is CommonJS, and loaders disagree on what its default export is.
const traverse = babelTraverse.default ?? (babelTraverse as unknown as typeof babelTraverse.default);

export interface Span {
  readonly start: number;
  readonly end: number;
}

type Located = { readonly start?: number | null; readonly end?: number | null };

export const spanOf = (node: Located): Span => ({ start: node.start!, end: node.end! });

export const contains = (outer: Located, inner: Located): boolean =>
  outer.start! <= inner.start! && inner.end! <= outer.end!;

/** A name that stands for a variable or a type, where it is declared or used. */
export interface Mention extends Span {
  readonly name: string;
  readonly path: NodePath;
  /** The variable meant. A global and a type have none. */
  readonly binding: Binding | undefined;
  readonly isType: boolean;
  /** It stands for both key and value, as in `{ x }`. */
  readonly shorthand: boolean;
}

function roleOf({ parent, parentPath, key }: NodePath): 'variable' | 'type' | undefined {
  if (key === 'property' || key === 'key') return 'computed' in parent && parent.computed ? 'variable' : undefined;
  if (key === 'label' || key === 'imported' || key === 'exported' || key === 'meta') return undefined;
  if (parent.type === 'PrivateName') return undefined;
  if (parent.type === 'TSQualifiedName') return key === 'left' ? roleOf(parentPath!) : undefined;
  if (parent.type === 'TSTypeReference' || parent.type === 'TSExpressionWithTypeArguments') return 'type';
  if (!parent.type.startsWith('TS')) return 'variable';
  return key === 'expression' || key === 'exprName' || key === 'initializer' ? 'variable' : undefined;
}

function isTypeParameter(path: NodePath, name: string): boolean {
  const declares = ({ node }: NodePath): boolean => {
    const list = 'typeParameters' in node ? node.typeParameters : undefined;
    const own: t.TSTypeParameter[] = node.type === 'TSMappedType' ? [node.typeParameter] : [];
    const params: t.TSTypeParameter[] = list?.type === 'TSTypeParameterDeclaration' ? list.params : own;
    return params.some((param) => param.name === name);
  };
  return path.findParent(declares) !== null;
}

function mentionAt(path: NodePath<t.Identifier | t.JSXIdentifier>, source: string): Mention | undefined {
  const role = roleOf(path);
  const { name } = path.node;
  if (!role || (role === 'type' && isTypeParameter(path, name))) return undefined;
  const start = path.node.start!;
  // The node's own end takes in its type annotation.
  const length = source.startsWith(name, start) ? name.length : /^[^\s:?=,)]+/.exec(source.slice(start))![0].length;
  const holder = path.parent.type === 'AssignmentPattern' && path.key === 'left' ? path.parentPath.parent : path.parent;
  // A function's own scope may hold a parameter of the same name.
  const scope = path.key === 'id' && path.parentPath.isDeclaration() ? path.parentPath.parentPath.scope : path.scope;
  return {
    name,
    start,
    end: start + length,
    path,
    binding: role === 'variable' ? scope.getBinding(name) : undefined,
    isType: role === 'type',
    shorthand: holder.type === 'ObjectProperty' && holder.shorthand,
  };
}

/** The items of a sorted list that start within a span. */
export function within<T extends Span>(sorted: readonly T[], span: Located): T[] {
  const firstFrom = (position: number): number => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle].start < position) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return sorted.slice(firstFrom(span.start!), firstFrom(span.end!));
}

/** What a walk through the whole of a module finds. */
interface Index {
  readonly mentions: Mention[];
  readonly names: Set<string>;
  readonly labels: Set<string>;
  readonly membersRead: Set<string>;
  readonly getters: Set<string>;
  readonly calls: NodePath<t.CallExpression>[];
  readonly callSpans: (Span & { readonly call: NodePath<t.CallExpression> })[];
  usesThis: boolean;
}

function indexOf(program: NodePath<t.Program>, source: string): Index {
  const [names, labels, membersRead] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const index: Index = {
    mentions: [],
    names,
    labels,
    membersRead,
    getters: new Set(),
    calls: [],
    callSpans: [],
    usesThis: false,
  };
  const mention = (path: NodePath<t.Identifier | t.JSXIdentifier>): void => {
    const found = mentionAt(path, source);
    if (found) index.mentions.push(found);
    const { key, node, parentPath } = path;
    // Babel does not see an assignment through a cast, as in `x!++`.
    if (found?.binding && wrapped(path) !== path && isWritten(path)) found.binding.reassign(wrapped(path).parentPath!);
    index.usesThis ||= node.name === 'this';
    if (found || key === 'typeName') names.add(node.name);
    else if (key === 'label') labels.add(node.name);
    else if (key === 'property' && !isWritten(parentPath)) membersRead.add(node.name);
  };
  program.traverse({
    Identifier: mention,
    JSXIdentifier: (path) => void (/^[A-Z]/.test(path.node.name) && mention(path)),
    CallExpression: (path) => void index.calls.push(path),
    Method: ({ node }) => void (node.kind === 'get' && index.getters.add(keyOf(node) ?? '')),
    ThisExpression: (path) => void (index.usesThis ||= !path.findParent((parent) => parent.isClass())),
  });
  index.mentions.sort((a, b) => a.start - b.start);
  for (const call of index.calls) index.callSpans.push({ ...spanOf(call.node), call });
  index.callSpans.sort((a, b) => a.start - b.start);
  return index;
}

/** A parsed source file. It is read, and never run. */
export class Module {
  readonly source: string;
  program!: NodePath<t.Program>;
  readonly comments: readonly Span[];
  /** Made on first use, since reading a definition needs none of it. */
  private walked: Index | undefined;

  constructor(
    text: string,
    readonly file: string,
  ) {
    // Neither a byte order mark nor the kind of line end changes what JavaScript makes of a text.
    this.source = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    const ast = this.parse();
    this.comments = (ast.comments ?? []).map(spanOf);
    traverse(ast, { Program: (path) => (this.program = path).stop() });
  }

  private get index(): Index {
    return (this.walked ??= indexOf(this.program, this.source));
  }

  get mentions(): readonly Mention[] {
    return this.index.mentions;
  }

  /** The name of every variable and type in the file. */
  get names(): Set<string> {
    return this.index.names;
  }

  get labels(): ReadonlySet<string> {
    return this.index.labels;
  }

  /** The names that follow a dot, other than to be assigned to. */
  get membersRead(): ReadonlySet<string> {
    return this.index.membersRead;
  }

  /** The names of the getters that it declares. */
  get getters(): ReadonlySet<string> {
    return this.index.getters;
  }

  get calls(): readonly NodePath<t.CallExpression>[] {
    return this.index.calls;
  }

  callsIn(node: Located): NodePath<t.CallExpression>[] {
    return within(this.index.callSpans, node).flatMap((span) => (contains(node, span) ? span.call : []));
  }

  /** Whether a function or an object's method uses `this`, or a signature declares it. */
  get usesThis(): boolean {
    return this.index.usesThis;
  }

  private parse(): t.File {
    try {
      const jsx = /\.[jt]sx$/.test(this.file) ? ['jsx' as const] : [];
      return parse(this.source, { sourceType: 'module', plugins: ['typescript', ...jsx], attachComment: false });
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const line = (error as { loc?: { line: number } }).loc?.line ?? 1;
      throw new SourceError(this.file, line, `syntax error: ${error.message.replace(/\.? \(\d+:\d+\)$/, '')}`);
    }
  }

  text({ start, end }: Located): string {
    return this.source.slice(start!, end!);
  }

  /** A few words of a node, for a message. */
  excerpt(node: t.Node): string {
    const text = this.text(node).replace(/\s+/g, ' ');
    return `\`${text.length > 40 ? `${text.slice(0, 40)}…` : text}\``;
  }

  fault(node: t.Node, reason: string): SourceError {
    return new SourceError(this.file, node.loc?.start.line ?? 1, reason);
  }

  refuse(node: t.Node, reason: string): never {
    throw this.fault(node, reason);
  }

  mentionsOf(binding: Binding): Mention[] {
    const uses = within(this.mentions, binding.scope.block);
    return uses.filter((mention) => mention.binding === binding && mention.path.node !== binding.identifier);
  }

  /** The comments that stand just above or before a node, with no empty line between. */
  commentsAbove(node: Located): Span[] {
    const above: Span[] = [];
    for (const comment of within(this.comments, { start: 0, end: node.start }).reverse()) {
      const gap = this.source.slice(comment.end, above[0]?.start ?? node.start!);
      const lineStart = this.source.lastIndexOf('\n', comment.start) + 1;
      if (!/^[ \t]*\n?[ \t]*$/.test(gap)) break;
      if (gap.includes('\n') && /\S/.test(this.source.slice(lineStart, comment.start))) break;
      above.unshift(comment);
    }
    return above;
  }

  /** The comment that ends a node's last line. */
  commentBeside(node: Located): Span | undefined {
    const lineEnd = this.source.indexOf('\n', node.end!);
    const [comment] = within(this.comments, { start: node.end, end: lineEnd < 0 ? this.source.length : lineEnd });
    if (!comment || !/^[\s,;]*$/.test(this.source.slice(node.end!, comment.start))) return undefined;
    return /^[ \t]*(\n|$)/.test(this.source.slice(comment.end, comment.end + 80)) ? comment : undefined;
  }
}
