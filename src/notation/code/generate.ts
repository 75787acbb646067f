import { generated } from '../../core/generated.js';
import { comparing } from '../../core/order.js';
import type { Goto, Lambda } from './code.js';
import { HELPERS } from './helpers.js';
import { Interpreter } from './interpret.js';
import { Printer } from './print.js';
import { limitOf } from './turns.js';

export type Work = (...args: any[]) => unknown;

/** Makes what a phase returns for a call, given the state. */
export type Calling = (jump: Goto) => (state: unknown) => unknown;

/** A string that has been a key is compared with another by its address, as labels and field names must be. */
const interned = (value: unknown): unknown => (typeof value === 'string' ? Object.keys({ [value]: 0 })[0] : value);

/**
 * A function that the engine can optimize or, where code generation is forbidden, one that interprets. The generated
 * text holds only indices: every name and string comes in as data.
 */
export function functionOf(lambda: Omit<Lambda, 'op'>, label: string = '', calling?: Calling): Work {
  const data = new Map<unknown, string>();
  const locals = new Map([
    ['s ', 's'],
    ['visit ', 'visit'],
  ]);
  const named = <K>(names: Map<K, string>, key: K, letter: string): string =>
    names.get(key) ?? names.set(key, letter + names.size).get(key)!;
  const datum = (value: unknown): string => named(data, value, 'd');
  const printer = new Printer({
    member: (name) => `[${datum(name)}]`,
    key: (name) => `[${datum(name)}]`,
    local: (name) => named(locals, name, 'v'),
    string: datum,
    helper: (name) => datum(HELPERS[name]),
    parameter: (name) => named(locals, name, 'v'),
    jump: (jump) => (jump.callee ? `${datum(calling!(jump))}(s)` : datum(jump.label)),
    comment: () => [],
    comparison: (text) => `(${datum(comparing)}.hear?.(), ${text})`,
    entry: 'let turns = 0, gains = 0;',
    turn: (body) => {
      const { counter, most, refuse } = limitOf(body);
      return `if (++${counter} > ${most}) ${datum(refuse)}(${datum(label)});`;
    },
  });
  const text = printer.lambda(lambda);
  const constants = [...data.values()].map((name, i) => `const ${name}=data[${i}];`);
  return (
    generated<Work>(`${constants.join('')}return ${text};`, {
      data: [...data.keys()].map(interned),
    }) ?? new Interpreter(label, (jump) => (jump.callee ? calling!(jump) : () => jump.label)).function(lambda)
  );
}
