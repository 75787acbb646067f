// Random definitions whose phases have loops, switches, try blocks, closures and clashing names of their own.

import { seeded } from './flowcharts.js';

/** Two state fields, two names of the module, and one name that is only ever local. */
const NAMES = ['a', 'b', 'outer', 'tally', 't'];

export const PRELUDE = `const outer = 1000;\nconst tally = 2000;\n`;

export function randomProgram(name: string, seed: number): string {
  const draw = seeded(seed);
  const pick = <T>(items: readonly T[]): T => items[draw(items.length)];
  const labels = Array.from({ length: 1 + draw(5) }, (_, i) => `P${i}`);
  const isGenerator = draw(3) === 0;
  const escapes = draw(6) === 0;
  let serial = 0;

  const phases = labels.map((label) => {
    const s = pick(['s', 's', 'state', 'x']);
    const target = () => pick([...labels.map((l) => `'${l}'`), ...labels.map((l) => `'${l}'`), 'END', 'undefined']);
    const value = (known: string[]) => pick([`${s}.a`, `${s}.b`, String(draw(9)), ...known, ...known]);
    const test = (known: string[]): string => {
      const plain = () => `${s}.p.test(${serial++}, ${value(known)})`;
      const compared = () => `${s}.p.number(${serial++}) ${pick(['<', '>=', '===', '!=='])} ${value(known)} % 3`;
      return pick([
        plain,
        plain,
        compared,
        () => `!${plain()}`,
        () => `${plain()} ${pick(['&&', '||'])} ${compared()}`,
      ])();
    };

    /** `within` lists the `break` and `continue` statements that may be written here. */
    const block = (depth: number, outside: string[], within: string[]): string => {
      const own = NAMES.filter(() => draw(7) === 0);
      // A name that the block declares is out of reach until then.
      const known = outside.filter((n) => !own.includes(n));
      const inner = (more: string[] = [], names: string[] = []) =>
        block(depth - 1, [...known, ...names], [...within, ...more]);
      const log = () => `${s}.p.work(${serial++}, ${value(known)});`;
      const simple = [
        log,
        () => `${s}.${pick(['a', 'b'])} = (${value(known)} + ${1 + draw(5)}) % 7;`,
        () => `${s}.later.push(() => ${value(known)});`,
        () => `${s}.p.work(${serial++}, ${s}.later.pop()?.());`,
        () => `if (${test(known)}) return ${target()};`,
        () => `if (${test(known)}) return ${target()};`,
        () => (isGenerator ? 'visit();' : log()),
        () => (escapes ? `${s}.p.work(${serial++}, Object.keys(${s}).length);` : log()),
        () => (within.length > 0 ? `if (${test(known)}) ${pick(within)};` : log()),
      ];
      const counter = pick(NAMES);
      const mark = `own${serial++}`;
      const nested = [
        () => `if (${test(known)}) ${inner()}`,
        () => `if (${test(known)}) ${inner()} else ${inner()}`,
        () => `while (${test(known)}) ${inner(['break', 'continue'])}`,
        () => `do ${inner(['break', 'continue'])} while (${test(known)});`,
        () => `for (;;) { ${log()} ${inner(['break', 'continue'])} }`,
        () => `for (let ${counter} = 0; ${counter} < 2; ${counter}++) ${inner(['break', 'continue'], [counter])}`,
        () => `for (const ${counter} of ${s}.p.items()) ${inner(['break', 'continue'], [counter])}`,
        () => `${mark}: while (${test(known)}) ${inner(['break', `continue ${mark}`, `break ${mark}`])}`,
        () => `${mark}: ${inner([`break ${mark}`])}`,
        () =>
          `switch (${s}.p.number(${serial++})) { case 0: ${inner(['break'])} ${pick(['break;', ''])} ${pick(['case 1', 'default'])}: ${inner(['break'])} }`,
        () => `try { ${s}.p.risk(); ${inner()} } catch (${counter}) { ${inner([], [counter])} }`,
        () => `try ${inner()} finally { ${s}.a = (${s}.a + 1) % 7; ${log()} }`,
        () => inner(),
      ];
      const some = () => Array.from({ length: draw(3) }, () => pick(depth > 0 && draw(3) === 0 ? nested : simple)());
      const statements = some();
      for (const local of own) {
        const isCopy = /^[ab]$/.test(local) && draw(2) === 0;
        statements.push(isCopy ? `const { ${local} } = ${s};` : `const ${local} = ${value(known)} + 10;`);
        known.push(local);
      }
      statements.push(...some());
      const jumps = [
        () => `return ${target()};`,
        () => `return ${test(known)} ? ${target()} : ${target()};`,
        () => `return [${target()}, ${target()}, ${target()}][${s}.p.number(${serial++})];`,
      ];
      if (draw(2) === 0) statements.push(pick(jumps)());
      return `{ ${statements.join(' ')} }`;
    };

    // Now and then a jump is not declared.
    const to = [...labels.map((l) => `'${l}'`), 'END'].filter(() => draw(25) > 0);
    // Every loop must pass something that the probe can stop.
    const first = draw(2) === 0 ? `${s}.p.work('${label}');` : `if (${test([])}) return ${target()};`;
    return `${label}: phase('Step', [${to}], (${s}, visit) => { ${first} ${block(3, ['outer', 'tally'], [])} }),`;
  });

  const output = pick([
    `(z) => z.p.sum(z.a, z.b, outer)`,
    `({ p, a, b }) => p.sum(a, b, tally)`,
    `(z) => { const a = z.a + 1; if (z.b > 3) return z.p.sum(a); return z.p.sum(a, z.b); }`,
  ]);
  return `export const ${name} = ${isGenerator ? 'generator' : 'algorithm'}({
    setup: (p, a = 1) => ({ p, a, b: a + 1, later: [] }),
    phases: { ${phases.join('\n')} },
    ${isGenerator ? 'yields' : 'result'}: ${output},
  });\n`;
}

/** All that one run of a program does, up to a number of events. */
export function runOf(form: (...args: unknown[]) => any, seed: number): unknown[] {
  const draw = seeded(seed);
  const seen: unknown[] = [];
  const full = new Error('full');
  const note = (...event: unknown[]) => {
    // Once the record is full, a `catch` in the program cannot get past the next event.
    if (seen.length >= 120) throw full;
    seen.push(
      event.map((part) => (part instanceof Error ? 'error' : String(part).replace(/^Error.*/, 'error'))).join(),
    );
  };
  const probe = {
    work: note,
    test: (...event: unknown[]) => (note(...event), draw(5) < 2),
    number: (id: number) => (note(id), [0, 1, 2, NaN][draw(4)]),
    sum: (...parts: unknown[]) => (note('sum', ...parts), probe.risk(), parts.join()),
    risk() {
      note('risk');
      if (draw(6) === 0) throw 99;
    },
    *items() {
      try {
        yield* [4, 5];
      } finally {
        note('closed');
      }
    },
  };
  const items: unknown[] = [];
  try {
    const answer = form(probe);
    if (typeof answer === 'string') items.push(answer);
    else for (const item of answer) items.push([item, seen.length]);
  } catch (error) {
    items.push(error instanceof Error ? `${error.name}: ${error.message}` : error);
  }
  return [seen, items];
}
