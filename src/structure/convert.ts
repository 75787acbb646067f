import * as t from '@babel/types';
import { labelled } from './flow/labels.js';
import { MAX_COPIES, type Mode, plainest } from './flow/plainest.js';
import { print } from './flow/print.js';
import { depthOf, sizeOf } from './flow/tree.js';
import type { DefinitionReport } from './report.js';
import { annotationFor } from './lowering/annotation.js';
import { Charting, heading } from './lowering/chart.js';
import type { Definition, Fn } from './lowering/definition.js';
import type { Edit } from './lowering/edits.js';
import { annotationOf } from './lowering/field-types.js';
import { type Module, within } from '../source/module.js';
import { checkMovable } from './lowering/movable.js';
import { NeverNaN } from './lowering/never-nan.js';
import { openingOf } from './lowering/opening.js';
import { parametersOf } from './lowering/parameters.js';
import { Scope } from './lowering/scope.js';
import { parameter } from './lowering/state.js';
import type { Surroundings } from './lowering/transfers.js';
import { Unseen } from './lowering/unseen.js';
import { Variables } from './lowering/variables.js';

export interface Request extends Surroundings {
  readonly name: string;
  readonly mode: Mode;
  /** What the module calls the list of `inputs`, if there is one. */
  readonly inputs: string | undefined;
  /** What the module calls this export of gotostep. */
  readonly checkArguments: string;
  /** Changes to the module as a whole. */
  readonly edits: readonly Edit[];
}

export interface Converted {
  readonly keyword: 'function' | 'function*';
  /** The function from its type parameters on. */
  readonly text: string;
  readonly report: DefinitionReport;
}

function checkParts(module: Module, { call, kind, setup, phases, output }: Definition): void {
  checkMovable(module, setup, '"setup"', call, true);
  const parts = phases.map(({ label, fn }): [string, Fn, number] => [label, fn, 2]);
  if (output) parts.push([kind === 'generator' ? '"yields"' : '"result"', output, 1]);
  for (const [what, fn, most] of parts) {
    checkMovable(module, fn, what, call, false);
    fn.node.params.forEach((param, i) => {
      if (i < most && (t.isIdentifier(param) || (i === 0 && t.isObjectPattern(param)))) return;
      module.refuse(
        param,
        `${what} takes ${module.excerpt(param)}, but is given only the state${most > 1 ? ' and visit' : ''}`,
      );
    });
    for (const { node } of parameter(fn, 0)?.constantViolations ?? []) {
      module.refuse(node, `${what} assigns to its state parameter: assign to the fields`);
    }
  }
}

/** Writes one definition as a plain function. */
export function convert(module: Module, definition: Definition, request: Request): Converted {
  const { call, kind, setup, output } = definition;
  const { name, mode, inputs } = request;
  checkParts(module, definition);
  const needed = [inputs ?? [], request.checkArguments, request.JumpError].flat();
  const scope = new Scope(module, definition, [...needed, ...request.edits.flatMap(({ put }) => put)], request.edits);
  const annotation = annotationFor(module, definition);
  const returned = output?.node.typeParameters ? undefined : annotationOf(output?.node.returnType);
  const given = annotation?.output ?? (returned && module.text(returned));
  const parameters = parametersOf(module, definition, scope, annotation);
  const context = {
    module,
    scope,
    neverNaN: new NeverNaN(definition, new Variables(setup, scope.scattered)),
    unseen: new Unseen(module, definition, scope),
  };
  const charting = new Charting(context, definition, request, given);
  const chart = charting.chart();
  const form =
    plainest(chart, mode) ??
    module.refuse(
      call.node,
      `without flags, ${name} needs more than ${MAX_COPIES} copies of its steps, since its loops have so many entries: use the mode "auto" or "no-copies"`,
    );

  const unreached = charting.unreached.flatMap((phase) => [
    `${heading(phase)} (never reached)`,
    ...[...phase.comments, ...within(module.comments, phase.fn.node)].map((comment) => module.text(comment)),
  ]);
  const steps = `${charting.guarded(print(form.body, chart.ending, scope))}\n${unreached.join('\n')}`;
  const declared = charting.declarations.map((text) => ({ text, canWait: true, changes: true }));
  const opening = [...openingOf(module, definition, scope), ...declared];
  const head = [
    ...definition.comments.map((comment) => module.text(comment)),
    ...(inputs ? [`${request.checkArguments}(${inputs}, ${parameters.given});`, ...parameters.afterCheck] : []),
  ];

  // A `function*` does nothing until it is asked for an item, but `inputs` and `setup` have their turn at the call.
  const isLazy = kind === 'generator' && !inputs && opening.every((line) => line.canWait);
  const inner = kind === 'generator' && !isLazy ? opening.filter((line) => line.canWait && line.changes) : undefined;
  const lines = (chosen: typeof opening): string => chosen.map((line) => `${line.text}\n`).join('');
  const rest = inner ? `return (function* () {\n${lines(inner)}\n${steps}\n})();` : steps;
  const body = `${head.join('\n')}\n${lines(opening.filter((line) => !inner?.includes(line)))}\n${rest}`;

  const type = given && (kind === 'generator' ? `Generator<${given}, void, undefined>` : given);
  const generics = setup.node.typeParameters ? module.text(setup.node.typeParameters) : '';
  const { flags, copies } = form;
  return {
    keyword: isLazy ? 'function*' : 'function',
    text: `${generics}(${parameters.list})${type ? `: ${type}` : ''} {\n${body}\n}`,
    report: {
      name,
      line: call.node.loc!.start.line,
      reducible: flags + copies === 0,
      flags,
      copies,
      labels: labelled(form.body).size,
      depth: depthOf(form.body),
      size: sizeOf(form.body),
      sourceSize: charting.sourceSize,
    },
  };
}
