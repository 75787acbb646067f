import type { AnyAlgorithm } from '../core/definition.js';
import { describe } from '../core/describe.js';
import { DefinitionError, InputError } from '../core/errors.js';
import type { Migration } from '../core/revisions.js';

export function revisionOf({ revision = 1 }: AnyAlgorithm): number {
  if (Number.isSafeInteger(revision) && revision >= 1) return revision;
  throw new DefinitionError(`"revision" must be a whole number, 1 or more, not ${describe(revision)}`);
}

/** The migrations that lead from an earlier revision to today's, in order. `what` was stored: `the run`, `the link`. */
export function migrationsFrom(a: AnyAlgorithm, revision: number, what: string): Migration[] {
  const today = revisionOf(a);
  const made = `${what} is from revision ${revision} of ${a.id ?? a.title ?? 'the definition'}`;
  if (revision > today) throw new InputError(`${made}, and this is revision ${today}: upgrade it`);
  return Array.from({ length: today - revision }, (_, i) => {
    const migration = a.migrations?.[revision + i];
    if (migration) return migration;
    throw new InputError(`${made}, which is now at revision ${today} and has no migration from ${revision + i}`);
  });
}

/** For each phase of today, in order, how many steps of an earlier revision it stands for. */
export function stepsThen(a: AnyAlgorithm, migrations: readonly Migration[]): number[] {
  const earlier = (labels: readonly string[], { was = {} }: Migration): readonly string[] =>
    labels.flatMap((label) => (Object.hasOwn(was, label) ? was[label] : label));
  return a.nodes.map(({ label }) => migrations.reduceRight(earlier, [label]).length);
}

/** The arguments on which today's revision takes the steps that an earlier one took on these; often the same list. */
export function argumentsNow(a: AnyAlgorithm, revision: number, args: unknown[]): unknown[] {
  for (let from = revision; from < revisionOf(a); from++) args = a.migrations?.[from]?.args?.(args) ?? args;
  return args;
}
