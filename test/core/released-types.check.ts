// Compiled by types.test.ts and never run. What finds a wrong label or input must let all of this through.
import { algorithm, type Definition, END, type Input, type Phase, phase } from 'gotostep';
import * as input from 'gotostep/inputs';

export const makers = [
  <S, L extends string>(label: L) => phase('', [label], (_s: S) => label),
  <const To extends readonly string[]>(to: To, body: () => To[number]) => phase('', to, body),
  <L extends 'A' | 'B'>(label: L) => phase('', ['A', 'B'], () => label),
  <S extends { n: number }>() => phase('', ['A', END], (s: S) => (s.n ? 'A' : undefined)),
  <S>(step: Phase<S>) => phase(step.title ?? '', step.to, step),
  (to: string[], title: string) => phase(title, to, () => to[0]),
  phase<{ n: number }, ['A']>('', ['A'], (s) => (s.n ? 'A' : undefined)),
  phase('', ['A'], (s: any) => s.label),
  phase('', ['A'], (s: { n: number; act(): void }) => (s.n ? 'A' : s.act())),
  phase('', ['A'], () => {
    throw new Error();
  }),
];
export const annotated: Phase<{ n: number }, 'A'> = phase('', ['A'], (s) => (s.n ? 'A' : undefined));

const phases = { A: phase('', [END], () => {}) };

// prettier-ignore
export const definitions = [
  algorithm({ inputs: [input.keys('K'), input.int('n')], setup: (K: number[], n: number) => ({ K, n }), phases }),
  algorithm({ inputs: [input.keys('K'), input.int('n')], setup: (K: Iterable<number>, n: number | null) => ({ K, n }), phases }),
  algorithm({ inputs: [input.options(input.seed()), input.compare()], setup: (o?: { seed?: number }) => ({ o }), phases }),
  algorithm({ inputs: [input.count('a'), input.count('b')], setup: (...n: number[]) => ({ n }), phases }),
  algorithm({ inputs: [input.integers('K')], setup: (K: Uint8Array) => ({ K }), phases }),
  <N extends input.Int>() => algorithm({ inputs: [input.int('n')], setup: (n: N) => ({ n }), phases }),
  <T>() => algorithm({ inputs: [input.integers('K'), input.count('x')], setup: (K: T[], x: T) => ({ K, x }), phases }),
  <T>(one: Input<T>) => algorithm({ inputs: [one], setup: (x: T) => ({ x }), phases }),
  <I extends Input>(one: I) => algorithm({ inputs: [one], setup: (n: number) => ({ n }), phases }),
  <I extends readonly Input[]>(inputs: I) => algorithm({ inputs, setup: (n: number) => ({ n }), phases }),
  (more: Input[]) => algorithm({ inputs: [input.count('n'), ...more], setup: (n: number) => ({ n }), phases }),
  (more: Input[]) => algorithm({ inputs: [...more, input.count('n')], setup: (n: number) => ({ n }), phases }),
  <A extends unknown[]>() => algorithm({ inputs: [input.count('n')], setup: (...args: A) => ({ args }), phases }),
  <A extends unknown[], S>(definition: Definition<A, S, string>) => algorithm(definition),
];

input.permutation(() => 0, 3, 1) satisfies number[];
