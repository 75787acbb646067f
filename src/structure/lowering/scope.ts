import type { Binding } from '@babel/traverse';
import * as t from '@babel/types';
import type { Naming } from '../flow/print.js';
import type { Local, Text, Use } from '../flow/text.js';
import type { Definition, Fn } from './definition.js';
import { type Edit, edited, renaming } from './edits.js';
import { annotationOf, declaredType } from './field-types.js';
import { contains, type Mention, type Module, type Span, spanOf, within } from '../../source/module.js';
import { isInside, outerMentions } from './movable.js';
import { canName, freshName } from './names.js';
import { type Field, parameter, scatter, type Scattered, type Unpacking } from './state.js';
import { bindingOf, keyOf, ownerOf } from '../../source/values.js';
import { followsAll, type Writes, writesByPhase } from './writes.js';

export type Locals = ReadonlyMap<Binding, Local>;

/** The one scope that setup, the phases and the result come to share, and what each variable is called in it. */
export class Scope implements Naming {
  readonly reserved: Set<string>;
  /** None if the state stays an object. */
  readonly scattered: Scattered | undefined;
  readonly stateName: string;
  readonly fieldNames = new Map<Field, string>();
  /** The variables that are simply another name for a field. */
  readonly aliases = new Map<Binding, Field>();
  private readonly renamed = new Map<Binding, string>();
  private edits: Edit<string | Binding>[] = [];
  private sorted = false;

  constructor(
    private readonly module: Module,
    private readonly definition: Definition,
    /** Names that the output itself will use. */
    needed: readonly string[],
    /** Changes to the module as a whole. */
    edits: readonly Edit[],
  ) {
    const { setup, phases, output } = definition;
    const steps = [...new Set([...phases.map(({ fn }) => fn), ...(output ? [output] : [])])];
    const outer = [setup, ...steps].flatMap((fn) => outerMentions(module, fn));
    this.reserved = new Set([...needed, ...outer.map(({ name }) => name)]);
    this.edits.push(...edits);
    this.scattered = scatter(module, definition);

    const given = steps.flatMap((fn) => parameter(fn, 0)?.identifier.name ?? []);
    this.stateName = this.scattered ? '' : this.claim(given.find((name) => !name.startsWith('_')) ?? 'state');
    for (const field of this.scattered?.fields.values() ?? []) this.nameField(field);
    const writes = writesByPhase(definition, this.scattered);
    for (const unpacking of this.scattered?.unpackings ?? []) this.unpack(unpacking, writes);
    for (const binding of Object.values(setup.scope.bindings)) {
      if (!this.aliases.has(binding)) this.renamed.set(binding, this.claim(binding.identifier.name, 0));
    }
    for (const fn of steps) this.nameVars(fn);
    for (const fn of steps) this.uncover(fn);
  }

  fresh(name: string, taken?: ReadonlySet<string>, from?: number): string {
    return freshName(name, (n) => this.module.names.has(n) || this.reserved.has(n) || taken?.has(n) === true, from);
  }

  label(name: string, taken: ReadonlySet<string>): string {
    return freshName(name, (label) => this.module.labels.has(label) || taken.has(label));
  }

  /** Reserves the name or, if that is taken, one like it. */
  claim(name: string, from?: number): string {
    const claimed = canName(name) && !this.reserved.has(name) ? name : this.fresh(name, undefined, from);
    this.reserved.add(claimed);
    return claimed;
  }

  edit(span: Span, ...put: (string | Binding)[]): void {
    this.edits.push({ start: span.start, end: span.end, put });
    this.sorted = false;
  }

  private isCaptured(binding: Binding, fn: Fn): boolean {
    return this.module.mentionsOf(binding).some(({ path }) => ownerOf(path) !== fn);
  }

  /** Whether a variable of `setup`, as in `(n) => ({ n })`, can go on as the field that it is given to. */
  private canContinue(binding: Binding, field: Field): boolean {
    const { setup } = this.definition;
    if (binding.scope !== setup.scope || binding.identifier.name !== field.key || binding.kind === 'hoisted')
      return false;
    if (binding.path.isClass() || binding.kind === 'local') return false;
    const own = annotationOf(binding.identifier.typeAnnotation);
    const declared = declaredType(this.module, setup, field.key)?.type;
    const sameType = !declared || declared === (own ? this.module.text(own) : /^(number|bigint)$/.exec(declared)?.[0]);
    if (binding.constant && field.writes.length === 0) return sameType || !own || !declared.includes('|');
    // In the inner function of a generator, the compiler forgets that an optional parameter has been given a value.
    const optional = binding.identifier.optional || binding.path.isAssignmentPattern() || t.isTSUnionType(own);
    if (!sameType || (optional && this.definition.kind === 'generator') || this.isCaptured(binding, setup))
      return false;
    return binding.constantViolations.every(({ node }) => !contains(field.property.parent, node));
  }

  private nameField(field: Field): void {
    const name = this.claim(field.key);
    this.fieldNames.set(field, name);
    for (const { node, parent, key } of field.accesses) {
      const isOwnKey = key === 'value' && t.isObjectProperty(parent) && !parent.computed && keyOf(parent) === name;
      this.edit(spanOf(isOwnKey ? parent : node), name);
    }
    const binding = bindingOf(field.value);
    if (!binding || !this.canContinue(binding, field)) return;
    this.alias(binding, field);
    const { parent } = binding.path;
    if (field.writes.length > 0 && t.isVariableDeclaration(parent, { kind: 'const' })) {
      this.edit({ start: parent.start!, end: parent.start! + 'const'.length }, 'let');
    }
  }

  private alias(binding: Binding, field: Field): void {
    this.aliases.set(binding, field);
    this.renamed.set(binding, this.fieldNames.get(field)!);
  }

  /** A copy of a field needs no variable of its own if neither can change before its last use. */
  private unpack(unpacking: Unpacking, writes: Writes): void {
    const { fn, statement, items } = unpacking;
    for (const { field, binding } of items) {
      const uses = this.module.mentionsOf(binding);
      const own = this.isCaptured(binding, fn) ? undefined : writes(field, fn);
      const steady = field.writes.length === 0 || own?.every((write) => followsAll(write, binding, uses));
      if (binding.constant && steady) this.alias(binding, field);
    }
    // The semicolon keeps the neighbours apart in a file that has few.
    if (statement) this.edit(spanOf(statement.node), ...this.copies(unpacking), ';');
  }

  private copies({ items }: Unpacking): (string | Binding)[] {
    return items.flatMap(({ field, binding }) =>
      this.aliases.has(binding)
        ? []
        : [binding.constant ? 'const ' : 'let ', binding, ` = ${this.fieldNames.get(field)};`],
    );
  }

  /** A `var` belongs to the whole function, so its name must be free everywhere. */
  private nameVars(fn: Fn): void {
    for (const binding of Object.values(fn.scope.bindings)) {
      if (binding.kind === 'var') this.renamed.set(binding, this.claim(binding.identifier.name));
    }
  }

  /** Renames the variables of a phase that would hide a field, or a name that a visit brings in. */
  private uncover(fn: Fn): void {
    const [state, visit] = [parameter(fn, 0), parameter(fn, 1)];
    if (state && !this.scattered) this.renamed.set(state, this.stateName);
    const mentions = within(this.module.mentions, fn.node);
    const changed = mentions.filter(({ binding: b }) => b && (b === state || b === visit || this.aliases.has(b)));
    for (const { binding, name } of mentions) {
      if (!isInside(fn, binding) || this.renamed.has(binding) || !this.reserved.has(name)) continue;
      if (binding === state || !changed.some((mention) => contains(binding.scope.block, mention))) continue;
      // The new name is not reserved: variables may share it just as they shared the old one.
      this.renamed.set(binding, this.fresh(name));
    }
  }

  /** A field of the state, as the output writes it. */
  field(key: string): string {
    if (this.scattered) return this.fieldNames.get(this.scattered.fields.get(key)!)!;
    return t.isValidIdentifier(key, false) ? `${this.stateName}.${key}` : `${this.stateName}[${JSON.stringify(key)}]`;
  }

  nameOf(binding: Binding): string {
    return this.renamed.get(binding) ?? binding.identifier.name;
  }

  private pieces(put: readonly (string | Binding)[], locals: Locals): Text {
    return put.map((piece) => {
      if (typeof piece === 'string') return piece;
      return locals.has(piece) ? { local: locals.get(piece)!, shorthand: false } : this.nameOf(piece);
    });
  }

  /** The statements that a parameter such as `{ K, n }` stands for. */
  unpackParameter(fn: Fn, locals: Locals): Text {
    const unpacking = this.scattered?.unpackings.find((u) => u.fn === fn && !u.statement);
    if (unpacking) return this.pieces(this.copies(unpacking), locals);
    const pattern = fn.get('params')[0];
    const isConstant = Object.keys(pattern.getBindingIdentifiers()).every(
      (name) => fn.scope.getBinding(name)!.constant,
    );
    const end = (t.isObjectPattern(pattern.node) && pattern.node.typeAnnotation?.start) || pattern.node.end!;
    const text = this.text({ start: pattern.node.start!, end }, locals);
    return [isConstant ? 'const ' : 'let ', ...text, ` = ${this.stateName};`];
  }

  /** A span of the source as it reads in the new scope. */
  text(span: Span, locals: Locals): Text {
    if (!this.sorted) this.edits = this.edits.sort((a, b) => a.start - b.start);
    this.sorted = true;
    const rename = (mention: Mention): Edit<string | Use>[] => {
      const { binding, start, end, shorthand } = mention;
      if (binding && locals.has(binding)) return [{ start, end, put: [{ local: locals.get(binding)!, shorthand }] }];
      return binding && this.renamed.has(binding) ? [renaming(mention, this.nameOf(binding))] : [];
    };
    const edits = within(this.edits, span).map((edit) => ({ ...edit, put: this.pieces(edit.put, locals) }));
    return edited(this.module.source, span, [...edits, ...within(this.module.mentions, span).flatMap(rename)]);
  }

  /** The same for code that declares no locals of a step. */
  string(span: Span): string {
    return this.text(span, new Map()).join('');
  }
}
