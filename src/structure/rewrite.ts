import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { nameOf, type Kind, kindOf, readDefinition, type Written } from '../source/definition.js';
import { SourceError } from '../source/errors.js';
import { Modules } from '../source/modules.js';
import { chosenAmong } from './chosen.js';
import { convert } from './convert.js';
import type { DefinitionReport, Structured } from './report.js';
import { refusing } from './errors.js';
import type { Mode } from './flow/plainest.js';
import { type Needs, originalsAmong } from './originals.js';
import { prune } from './prune.js';
import { evaluating, remainsOf } from './remains.js';
import { withIterators } from './run-types.js';
import { Runs, starting } from './runs.js';
import { Effects } from './effects.js';
import { strayTransfer } from './lowering/computed.js';
import { type Helper, HELPERS } from './lowering/helpers.js';
import { certain, type Definition } from './lowering/definition.js';
import { type Edit, edited, renaming } from './lowering/edits.js';
import { Module, type Span, spanOf, within } from '../source/module.js';
import { freshName } from './lowering/names.js';
import { lentSignatures } from './lowering/signature.js';
import { type Site, siteOf } from './lowering/site.js';
import { bindingOf, importOf, libraryName } from '../source/values.js';

const NO_IMPORTS = new Modules(
  () => undefined,
  () => '',
);

class Rewriter {
  readonly report: DefinitionReport[] = [];
  /** The names that the rewriting brings in, and that go again if nothing uses them. */
  readonly added: string[] = [];
  private readonly edits: Edit[] = [];
  /** The new names of the definitions that stay. */
  readonly originals = new Map<NodePath, string>();
  /** The changes to the text that is left in place, and to the text that goes into loops. */
  private readonly inPlace: Edit[];
  private readonly inLoops: Edit[];
  private readonly stray: NodePath | undefined;
  private readonly helpers = new Map<Helper, string>();
  private readonly imported = new Map<string, string>();

  constructor(
    private readonly module: Module,
    private readonly mode: Mode,
    private readonly runs: Runs,
    all: readonly Written[],
    private readonly options: RewriteOptions,
  ) {
    this.stray = strayTransfer(module, new Set(all.flatMap(({ phases }) => phases.map(({ fn }) => fn.node))));
    [this.inPlace, this.inLoops] = [runs.shared.flatMap(starting), runs.starts.flatMap(starting)];
  }

  rewrite(sites: readonly Site[], kept: ReadonlyMap<Site, Needs>): string {
    const { source, file } = this.module;
    for (const [{ definition, name }, { always, asCallee }] of kept) {
      const original = this.add(`${name} definition`);
      this.originals.set(definition.call, original);
      this.inPlace.push(...[...always, ...asCallee].map((mention) => renaming(mention, original)));
      this.inLoops.push(...always.map((mention) => renaming(mention, original)));
    }
    for (const site of sites) refusing(file, site.definition.call.node.loc!.start.line, () => this.replace(site));
    const JumpError = this.import(sites[0].definition, 'JumpError');
    const helpers = [...this.helpers].map(([helper, name]) => `\n${HELPERS[helper](name, JumpError)}\n`);
    return [...edited(source, { start: 0, end: source.length }, [...this.edits, ...this.inPlace]), ...helpers].join('');
  }

  private kindOf(callee: NodePath): Kind | undefined {
    const place = (this.options.imports ?? NO_IMPORTS).follow({ module: this.module, path: callee });
    return place && kindOf(place.path);
  }

  private helper(helper: Helper): string {
    if (!this.helpers.has(helper)) this.helpers.set(helper, this.add(helper));
    return this.helpers.get(helper)!;
  }

  private add(name: string): string {
    const fresh = freshName(name, (taken) => this.module.names.has(taken));
    this.module.names.add(fresh);
    this.added.push(fresh);
    return fresh;
  }

  private text(span: Span): string {
    return edited(this.module.source, span, this.inPlace).join('');
  }

  /** Imports a name from wherever the module gets `algorithm`. */
  private import({ call }: Definition, name: string, prefix = ''): string {
    const present = call.scope.getBinding(name)?.referencePaths[0];
    if (present && libraryName(present) === name) return name;
    if (this.imported.has(name)) return this.imported.get(name)!;
    const from = importOf(call.get('callee'))?.from ?? 'gotostep';
    const local = this.add(name);
    const specifier = `${prefix}${name}${local === name ? '' : ` as ${local}`}`;
    const imports = this.module.program.node.body.filter((node) => t.isImportDeclaration(node));
    const same = imports.filter(({ source, importKind }) => source.value === from && importKind !== 'type');
    const first = same.flatMap(({ specifiers }) => specifiers).find((other) => t.isImportSpecifier(other));
    const at = first?.start ?? this.module.program.node.body[0].start!;
    const start = first ? at : (this.module.commentsAbove({ start: at })[0]?.start ?? at);
    const put = first ? `${specifier}, ` : `import { ${specifier} } from ${JSON.stringify(from)};\n`;
    this.edits.push({ start, end: start, put: [put] });
    this.imported.set(name, local);
    return local;
  }

  /** The statements for what is still needed of the attributes: their side effects, and the `list` of inputs. */
  private before({ definition, binding }: Site, list: string | undefined): string {
    const { module } = this;
    const { call, inputs } = definition;
    const kept = list ? inputs : undefined;
    const textOf = ({ node }: NodePath): string => this.text(spanOf(node));
    const declare = (value: string): string => {
      const hasLiteral = kept!.isArrayExpression() && kept.node.elements.some((item) => t.isObjectExpression(item));
      return `const ${list}${hasLiteral ? `: ${this.import(definition, 'Input', 'type ')}[]` : ''} = ${value};\n\n`;
    };
    const original = this.originals.get(call);
    if (!original) {
      const parts = this.options.isQuiet ? [kept ?? []].flat() : remainsOf(module, definition, kept);
      return parts.map((p) => (p === kept ? declare(textOf(p)) : `${evaluating(p, textOf(p))}\n\n`)).join('');
    }
    // A definition that calls itself cannot do without its type.
    const annotation = binding?.identifier.typeAnnotation;
    const whole = `const ${original}${annotation ? module.text(annotation) : ''} = ${textOf(call)};\n\n`;
    if (!kept) return whole;
    return whole + declare(new Effects(module).of(kept).length > 0 ? `[...${original}.inputs!]` : textOf(kept));
  }

  private replace(site: Site): void {
    const { definition, name, statement } = site;
    const { module, mode } = this;
    const { call, inputs } = definition;
    const isNamed =
      inputs?.isIdentifier() &&
      bindingOf(inputs)?.constant &&
      bindingOf(inputs) === call.scope.getBinding(inputs.node.name);
    const list = inputs && (isNamed ? module.text(inputs.node) : this.add(`${name} inputs`));
    const { keyword, text, report } = convert(module, definition, {
      name,
      mode,
      inputs: list,
      checkArguments: this.import(definition, 'checkArguments'),
      JumpError: this.import(definition, 'JumpError'),
      edits: this.inLoops,
      isPulled: this.options.isPulledElsewhere === true || this.runs.pulled.has(call.node),
      kindOf: (callee) => this.kindOf(callee),
      helper: (helper) => this.helper(helper),
      stray: this.stray,
    });
    this.report.push(report);

    const before = this.before(site, isNamed ? undefined : list);
    if (!statement) {
      const fn = `(${keyword} ${text})`;
      this.edits.push({ ...spanOf(call.node), put: [before ? `(() => {\n${before}return ${fn};\n})()` : fn] });
      return;
    }
    const { node } = statement;
    const start = module.commentsAbove(node)[0]?.start ?? node.start!;
    const between = within(module.comments, { start: node.start, end: call.node.start }).map(
      (c) => `${module.text(c)}\n`,
    );
    const [exported, id] = t.isExportDefaultDeclaration(node)
      ? ['export default ', '']
      : [t.isExportDeclaration(node) ? 'export ' : '', name];
    const signatures = lentSignatures(module, definition).map(
      (signature) => `${exported}function ${id}${signature};\n`,
    );
    const comments = module.source.slice(start, node.start!) + between.join('');
    this.edits.push({
      start,
      end: node.end!,
      // The semicolon keeps the neighbours apart in a file that has few.
      put: [before && `;${before}`, comments, ...signatures, `${exported}${keyword} ${id}${text}`],
    });
  }
}

export interface RewriteOptions {
  /** Which definitions to convert, besides their callees, among those of the module. All, by default. */
  readonly isWanted?: (name: string, among: readonly string[]) => boolean;
  /** The means to follow its imports. They are handed in, since a browser has no files. */
  readonly imports?: Modules;
  /** Whether other modules may pull its generators. */
  readonly isPulledElsewhere?: boolean;
  /** Whether its attributes and constants are known to have no side effects, as in the catalog. */
  readonly isQuiet?: boolean;
}

/** A label or a type keeps its name, so two of them may clash once their functions have become one. */
function reread(code: string, { definition }: Site, module: Module): Module {
  try {
    return new Module(code, module.file);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return module.refuse(definition.call.node, `the parts do not fit into one function (${error.reason}): rename one`);
  }
}

/** The module with its definitions replaced by plain functions. Not yet formatted. */
export function rewrite(source: string, file: string, mode: Mode, options: RewriteOptions = {}): Structured {
  const module = new Module(source, file);
  const all = module.calls.filter(kindOf).map((call) => readDefinition(module, call));
  const names = all.map(({ call }) => nameOf(call));
  const chosen = chosenAmong(all, (name) => options.isWanted?.(name, names) ?? true);
  const sites = chosen.map(certain).map(siteOf);
  if (sites.length === 0) return { code: module.source, report: [] };
  const runs = new Runs(module, all, chosen);
  const rewriter = new Rewriter(module, mode, runs, all, options);
  const askedFor = sites.map(({ name }) => name).filter((name) => options.isWanted?.(name, names));
  const pruned = (code: string): string =>
    prune(module, reread(code, sites[0], module), rewriter.added, askedFor, options.isQuiet);
  const code = pruned(rewriter.rewrite(sites, originalsAmong(module, sites, all, runs)));
  if (runs.isEmpty) return { code, report: rewriter.report };

  const converted = new Module(code, file);
  const isKept = ({ call }: Written): boolean => converted.names.has(rewriter.originals.get(call) ?? '');
  runs.checkShared((definition) => !chosen.includes(definition) || isKept(definition));
  return { code: pruned(withIterators(converted)), report: rewriter.report };
}
