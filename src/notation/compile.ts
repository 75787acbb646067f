import { algorithm } from '../core/algorithm.js';
import { call } from '../core/call.js';
import type { AnyAlgorithm } from '../core/definition.js';
import { generator } from '../core/generator.js';
import { phase } from '../core/phase.js';
import { type Action, jumpsOf, targetsOf } from './code/code.js';
import { type Calling, functionOf, type Work } from './code/generate.js';
import type { Routine } from './code/program.js';
import type { Written } from './reading.js';
import { type Options, requireSound, titleOf, understand } from './understand.js';

/** What `compile` gives: an algorithm or a generator. */
export type Compiled = AnyAlgorithm & ((...args: any[]) => any) & { readonly written: Written };

const ofState = (body: readonly Action[], label?: string, calling?: Calling): Work =>
  functionOf({ parameters: [['s '], ['visit ']], body }, label, calling);

function writtenOf(
  text: string,
  { name, algorithm: own, phases }: Routine,
  more: Pick<Written, 'positions' | 'notes'>,
): Written {
  const [first] = own.steps;
  const from = own.heading?.from ?? own.prose[0]?.from ?? first.from;
  const steps = phases.map(({ label, step, actions }) => {
    const jumps = jumpsOf(actions);
    return {
      label,
      from: step.from,
      to: step.to,
      body: step.tokens[0]?.from ?? step.to,
      runsOnTo: jumps.find(({ at }) => !at)?.label,
      ways: jumps.flatMap(({ at, label: next }) => (at ? [{ from: at.from, to: at.to, next }] : [])),
    };
  });
  return {
    text,
    name,
    head: { from, to: Math.max(from, own.prose.at(-1)?.to ?? own.heading?.to ?? from) },
    steps,
    ...more,
  };
}

/** Makes a definition from the book's notation. A text that is wrong gets a `NotationError` with all its faults. */
export function compile(text: string, options: Options = {}): Compiled {
  const understood = requireSound(text, understand(text, options));
  const [program] = understood.programs;
  const performed = new Map<string, Compiled>();
  const calling: Calling =
    ({ callee, label }) =>
    (state) =>
      call(performed.get(callee!)!, [state], { next: label });

  const [made] = program.routines.map((routine, i) => {
    const { name, callees, isGenerator } = routine;
    const phases = routine.phases.map(({ label, step, actions }) => {
      const to = targetsOf(actions, routine.places);
      return [label, phase(titleOf(understood, step.title), to, ofState(actions, step.label, calling) as () => void)];
    });
    const own =
      i > 0
        ? { setup: (state: unknown) => state }
        : {
            inputs: functionOf({ parameters: [], body: [{ op: 'return', value: program.inputs }] })(),
            setup: functionOf(program.setup),
            inPlace: false,
          };
    const definition = {
      id: routine.algorithm.id,
      title: titleOf(understood, routine.algorithm.title) || undefined,
      pictures: JSON.parse(JSON.stringify(program.pictures)),
      fromOne: program.fromOne,
      compares: program.comparesKeys,
      free: program.free,
      calls:
        callees.length > 0
          ? () => Object.fromEntries(callees.map((callee) => [callee, performed.get(callee)]))
          : undefined,
      phases: Object.fromEntries(phases),
      written: writtenOf(text, routine, { positions: program.positions, notes: understood.notes }),
      ...own,
      ...(isGenerator
        ? { yields: ofState([{ op: 'return', value: program.yielded!.code }]) }
        : i === 0 && { result: ofState(program.result) }),
    };
    const one = ((isGenerator ? generator : algorithm) as (definition: unknown) => unknown)(definition) as Compiled;
    if (i > 0) performed.set(name, one);
    return one;
  });
  return made;
}
