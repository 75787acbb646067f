import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Definition } from './definition.js';
import { annotationOf, declaredType, literalType, needsWideType } from './field-types.js';
import { contains, type Module, type Span, spanOf, within } from '../../source/module.js';
import { isInert } from './inert.js';
import type { Scope } from './scope.js';
import type { Field } from './state.js';
import { bindingOf, finalValue, ownerOf } from '../../source/values.js';

/** A line of what `setup` becomes. */
export interface Line {
  readonly text: string;
  /** Whether it could as well run later, when a generator is first asked for an item. */
  readonly canWait: boolean;
  /** Whether the steps assign to what it declares. */
  readonly changes?: boolean;
}

function declaration(module: Module, { setup, phases }: Definition, scope: Scope, field: Field): string {
  const name = scope.fieldNames.get(field)!;
  let { node } = field.value;
  let type = declaredType(module, setup, field.key)?.type;
  if (t.isTSAsExpression(node) && t.isArrayExpression(node.expression) && t.isTSArrayType(node.typeAnnotation)) {
    if (node.expression.elements.length === 0)
      [type, node] = [type ?? module.text(node.typeAnnotation), node.expression];
  }
  const value = field.property.node.shorthand ? nameAt(scope, field.value) : `(${scope.string(spanOf(node))})`;
  const keyword = field.writes.length > 0 || needsWideType(field) ? 'let' : 'const';
  if (!type || type === literalType(field.value)) return `${keyword} ${name} = ${value};`;
  // The compiler does not see what a closure assigns, and would take the variable to keep its first value.
  const isSetByClosure = field.writes.some((write) => !phases.some(({ fn }) => fn === ownerOf(write)));
  return isSetByClosure ? `let ${name} = ${value} as ${type};` : `${keyword} ${name}: ${type} = ${value};`;
}

function nameAt(scope: Scope, path: NodePath): string {
  const binding = bindingOf(path);
  return binding ? scope.nameOf(binding) : (path.node as t.Identifier).name;
}

/** The statements that do the work of `setup` and declare the state. */
export function openingOf(module: Module, definition: Definition, scope: Scope): Line[] {
  const { setup } = definition;
  const { body, params } = setup.node;
  const value = finalValue(setup);
  const annotation = annotationOf(setup.node.returnType);
  const typed = annotation ? `: ${module.text(annotation)}` : '';
  // A constant of `setup` is steady, and so is one of the module, once the module has loaded.
  const isSteady = (name: NodePath): boolean => bindingOf(name)?.constant === true;
  const canWait = (path: NodePath): boolean => isInert(path, isSteady);

  const lines: Line[] = [];
  let comments = within(module.comments, setup.node).filter((c) => !params.some((param) => contains(param, c)));
  const take = (wanted: (comment: Span) => boolean): string[] => {
    const taken = comments.filter(wanted);
    comments = comments.filter((comment) => !wanted(comment));
    return taken.map((comment) => module.text(comment));
  };
  const notes = (before: number): Line[] => take((c) => c.start < before).map((text) => ({ text, canWait: true }));
  const copy = (span: Span): string => (take((comment) => contains(span, comment)), scope.string(span));

  lines.push(...notes(body.start!));
  if (!value) {
    const text = `const ${scope.stateName} = (()${typed} => ${copy(spanOf(body))})();`;
    return [...lines, { text, canWait: false }];
  }
  if (t.isBlockStatement(body) && body.body.length > 1) {
    const text = copy({ start: body.start! + 1, end: body.body.at(-1)!.start! }).trim();
    lines.push({ text: `${text}${module.source[body.body.at(-2)!.end! - 1] === ';' ? '' : '\n;'}`, canWait: false });
  }
  if (!scope.scattered) {
    lines.push(...notes(value.node.start!));
    lines.push({ text: `const ${scope.stateName}${typed} = (${copy(spanOf(value.node))});`, canWait: canWait(value) });
  }
  for (const field of scope.scattered?.fields.values() ?? []) {
    const { node } = field.property;
    const beside = module.commentBeside(node);
    copy(spanOf(field.value.node));
    const fromType = declaredType(module, setup, field.key)?.comments.map((comment) => module.text(comment)) ?? [];
    const above = [...take((comment) => comment.start < node.end!), ...fromType]
      .map((comment) => `${comment}\n`)
      .join('');
    const [remark] = take((comment) => comment === beside);
    if (scope.aliases.get(bindingOf(field.value)!) !== field) {
      const text = `${above}${declaration(module, definition, scope, field)} ${remark ?? ''}`;
      lines.push({ text, canWait: canWait(field.value), changes: field.writes.length > 0 });
    } else if (above || remark) {
      const named = remark?.replace(/^(\/\/|\/\*+)\s*/, (opener) => `${opener}${scope.fieldNames.get(field)}: `);
      lines.push({ text: `${above}${named ?? ''}`.trimEnd(), canWait: true });
    }
  }
  return [...lines, ...notes(setup.node.end!)];
}
