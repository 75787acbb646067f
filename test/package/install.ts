// Installs the package into an empty folder as a user would, and uses it there. The git URL installs the last commit.
import { buildSync } from 'esbuild';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BUNDLE_LIMIT, euclidBundleSize } from '../../scripts/bundle-size.js';
import { BESIDE_MODULES, MODULES } from '../cli/modules.js';
import { ROOT, SOUND_SORT } from '../testing/texts.js';
import { launch } from '../viewer/chromium.js';

const root = process.cwd();
const scratch = mkdtempSync(join(tmpdir(), 'gotostep-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// npm passes its own settings down through the environment, and a user's shell would have none of them.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);

function tarball() {
  execFileSync('npm', ['pack', '--pack-destination', scratch], { cwd: root, env, stdio: 'pipe' });
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
}

// CI says which Node it means to test. The command finds its own on PATH.
test.runIf(process.env.GOTOSTEP_NODE)(`this is Node ${process.env.GOTOSTEP_NODE}`, () => {
  const onPath = execFileSync('node', ['-p', 'process.versions.node'], { env, encoding: 'utf8' });
  for (const version of [process.versions.node, onPath]) expect(version.split('.')[0]).toBe(process.env.GOTOSTEP_NODE);
});

describe.each([
  ['npm pack', tarball],
  ['a git URL', () => `git+${pathToFileURL(root)}`],
])('installed from %s', (how, source) => {
  const cwd = join(scratch, how);
  const command = join(cwd, 'node_modules', '.bin', 'gotostep');

  function output(program, ...args) {
    const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
    expect(status, stdout + stderr).toBe(0);
    return stdout.trim();
  }
  const evaluate = (code) => output(process.execPath, '--input-type=module', '-e', code);

  beforeAll(() => {
    mkdirSync(cwd);
    writeFileSync(join(cwd, 'package.json'), '{ "name": "mine", "private": true }');
    output('npm', 'install', '--prefer-offline', source());
    copyFileSync('examples/founding.ts', join(cwd, 'mine.ts'));
    writeFileSync(join(cwd, 'root.steps'), ROOT);
    writeFileSync(join(cwd, 'sort.steps'), SOUND_SORT);
    for (const name of ['merge-sort.ts', 'same-fringe.ts'])
      copyFileSync(join(cwd, 'node_modules/gotostep/examples', name), join(cwd, name));
  }, 900_000);

  test('the imports work without xstate, and share their error classes', () => {
    expect(existsSync(join(cwd, 'node_modules', 'xstate'))).toBe(false);
    const printed = evaluate(`
      import { InputError, resume, save, start } from 'gotostep';
      import { euclid, heapsort } from 'gotostep/algorithms';
      import { checkForms } from 'gotostep/testing';
      import { structure } from 'gotostep/structure';
      import { readFileSync } from 'node:fs';
      let refused;
      try { heapsort([NaN]); } catch (error) { refused = error instanceof InputError; }
      const resumed = resume(heapsort, save(start(heapsort, [[2, 1]]))).label;
      const loops = structure(readFileSync('mine.ts', 'utf8')).code.includes('function collatz');
      console.log(JSON.stringify([heapsort([3, 1, 2]), refused, resumed, checkForms(euclid).ok, loops]));`);
    expect(JSON.parse(printed)).toEqual([[1, 2, 3], true, 'H1', true, true]);
  });

  test('the costs of every entry can be counted, as it is built', () => {
    const printed = evaluate(`
      import { check, profile } from 'gotostep';
      import { catalogEntries, findMaximum } from 'gotostep/algorithms';
      const ending = catalogEntries.filter(({ algorithm }) => check(algorithm).length === 0);
      const blind = ending.filter(({ algorithm: a }) => profile(a, a.examples[0], { costs: true }).costs.reads === null);
      const { costs } = profile(findMaximum, [[3, 9, 4]], { costs: true });
      console.log(JSON.stringify([ending.length > 100, blind.map(({ name }) => name), costs]));`);
    expect(JSON.parse(printed)).toEqual([true, [], { comparisons: 2, reads: 4, writes: 0 }]);
  });

  test('the runtime, the catalog and the notation import no package', () => {
    const { metafile } = buildSync({
      entryPoints: ['src', 'algorithms', 'src/notation'].map((folder) =>
        join(cwd, 'node_modules/gotostep/dist', folder, 'index.js'),
      ),
      bundle: true,
      write: false,
      outdir: 'unused',
      metafile: true,
      packages: 'external',
      format: 'esm',
    });
    expect(Object.values(metafile.outputs).flatMap(({ imports }) => imports)).toEqual([]);
  });

  test('a bundle of euclid alone is small', () => {
    expect(euclidBundleSize(cwd)).toBeLessThanOrEqual(BUNDLE_LIMIT);
  });

  test('the commands work on the catalog and on a file of your own', () => {
    expect(output(command, 'run', 'euclid', '544', '119')).toBe('17');
    expect(JSON.parse(output(command, 'run', 'mine.ts', '27', '--json')).steps).toBe(111);
    expect(output(command, 'trace', 'mine.ts', '6')).toContain('A5');
    expect(output(command, 'check', 'mine.ts')).toContain('agree');
    expect(output(command, 'structure', 'heapsort')).toContain('function heapsort');
  });

  // One way of installing is tried beside the package, and the other in a folder without it.
  test.each(Object.keys(MODULES))('%s loads', (name) => {
    const folder = how === 'npm pack' ? join(cwd, 'modules') : join(scratch, 'lone');
    mkdirSync(folder, { recursive: true });
    for (const [file, text] of Object.entries({ ...BESIDE_MODULES, [name]: MODULES[name] }))
      writeFileSync(join(folder, file), text);
    const { stdout, stderr } = spawnSync(command, ['run', name], { cwd: folder, env, encoding: 'utf8' });
    expect({ stdout, stderr }).toEqual({ stdout: '6\n', stderr: '' });
  });

  test('a text compiles and can be checked from code, also where code generation is forbidden', () => {
    const code = `
      import { readFileSync } from 'node:fs';
      import { heapsort } from 'gotostep/algorithms';
      import { compile, NotationError } from 'gotostep/notation';
      import { checkAgainst } from 'gotostep/testing';
      const sort = compile(readFileSync('sort.steps', 'utf8'));
      let line;
      try { compile('A1. Set x ← 1.\\nA2. Go to A9.'); } catch (error) { line = error instanceof NotationError && error.line; }
      console.log(JSON.stringify([sort([3, 1, 2]), checkAgainst(sort, heapsort).ok, line]));`;
    const printed = output(
      process.execPath,
      '--disallow-code-generation-from-strings',
      '--input-type=module',
      '-e',
      code,
    );
    expect(JSON.parse(printed)).toEqual([[1, 2, 3], true, 2]);
  });

  test('the commands work on a .steps file, and on what they make of it', () => {
    expect(output(command, 'run', 'root.steps', '30')).toBe('5');
    expect(output(command, 'trace', 'root.steps', '30')).toContain('R4');
    expect(output(command, 'check', 'sort.steps', '--against', 'heapsort')).toContain('agree');
    output(command, 'translate', 'sort.steps', '--out', 'sort.mts');
    expect(output(command, 'run', 'sort.mts', '3,1,2')).toBe('[1, 2, 3]');
    output(command, 'structure', 'sort.steps', '--out', 'sort-loops.mts');
    expect(output(command, 'check', 'sort.steps', '--against', 'sort-loops.mts')).toContain('agree');
  });

  test.each([
    ['merge-sort.ts', 'mergeSort', [[3, 1, 2]], { sorted: [1, 2, 3], inversions: 2 }, 'sort'],
    [
      'same-fringe.ts',
      'sameFringe',
      [
        [[1, 2], 3],
        [1, [2, 3]],
      ],
      true,
      'leaves',
    ],
  ])('%s can be run, traced, saved inside a call and converted to loops', (file, name, args, result, callee) => {
    const words = args.map((arg) => JSON.stringify(arg));
    expect(JSON.parse(output(command, 'run', file, ...words, '--json'))).toEqual(result);
    expect(output(command, 'trace', file, ...words)).toContain(`·· ${callee}`);
    output(command, 'structure', file, '--out', `loops-${file}`);
    writeFileSync(
      join(cwd, `use-${name}.ts`),
      `import { resume, save, start } from 'gotostep';
      import { ${name} as steps } from './${file}';
      import { ${name} as loops } from './loops-${file}';
      const run = start(steps, [${words}]);
      while (run.frames.length < 3) run.stepInto();
      const again = resume(steps, save(run));
      const depth = again.frames.length;
      while (!again.done) again.step();
      console.log(JSON.stringify([depth, again.result, loops(${words})]));`,
    );
    expect(JSON.parse(output(process.execPath, '--import', 'tsx', `use-${name}.ts`))).toEqual([3, result, result]);
  });

  test.each([
    ['heapsort', 'Lift the child'],
    ['mine.ts', 'Count an odd number'],
    ['root.steps', 'Try the middle'],
    ['merge-sort.ts', 'Set the left half aside', 1],
    ['same-fringe.ts', 'Visit a leaf, or go left', 1],
  ])('the viewer shows %s', async (name, title, steps = 0) => {
    const server = spawn(command, ['view', name, '--no-open', '--port', '0'], { cwd, env });
    const browser = await launch();
    try {
      const address = await new Promise((resolve, reject) => {
        let printed = '';
        const read = (data) => {
          const found = /http:\/\/\S+(?=\s)/.exec((printed += data));
          if (found) resolve(found[0]);
        };
        server.stdout.on('data', read);
        server.stderr.on('data', read);
        server.on('exit', () => reject(new Error(printed)));
      });
      const page = await browser.newPage();
      const errors = [];
      page.on('pageerror', (error) => errors.push(error));
      await page.goto(address);
      await page.waitForURL(/step=0/);
      for (let i = 0; i < steps; i++) await page.keyboard.press('ArrowRight');
      await page.getByText(title).filter({ visible: true }).first().waitFor();
      expect(errors).toEqual([]);
    } finally {
      await browser.close();
      if (server.kill()) await once(server, 'exit');
    }
  });

  test('with xstate added, the bridge works and all the types compile', () => {
    output('npm', 'install', '--prefer-offline', 'xstate@5');
    output(command, 'translate', 'root.steps', '--out', 'root.mts');
    writeFileSync(
      join(cwd, 'use.mts'),
      `import { run } from 'gotostep';
      import { euclid, heapsort } from 'gotostep/algorithms';
      import { compile } from 'gotostep/notation';
      import { structure } from 'gotostep/structure';
      import { checkAgainst, equivalence } from 'gotostep/testing';
      import { toMachine } from 'gotostep/xstate';
      import { createActor } from 'xstate';
      import { collatz } from './mine.js';
      import { mergeSort } from './merge-sort.js';
      import { sameFringe } from './same-fringe.js';
      import root from './root.mjs';
      const agrees: boolean = checkAgainst(compile(''), root).ok && checkAgainst(root, euclid).ok;
      const same: boolean = sameFringe(mergeSort([2, 1]).inversions, 1);
      const names: string[] = heapsort(['b', 'a']);
      const divisor: number = euclid(4, 6);
      const steps: number = run(collatz, [27n]).steps;
      const ok: boolean = equivalence(collatz, collatz.structured, [[6n]]).ok;
      const code: string = structure('').code;
      createActor(toMachine(collatz), { input: [6n] }).send({ type: 'STEP' });
      // @ts-expect-error a wrong argument
      euclid('4', 6);`,
    );
    output(
      join(root, 'node_modules', '.bin', 'tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'use.mts',
    );
    expect(
      evaluate(`
        import { euclid } from 'gotostep/algorithms';
        import { toMachine } from 'gotostep/xstate';
        import { createActor } from 'xstate';
        console.log(String(createActor(toMachine(euclid, { auto: true }), { input: [544, 119] }).start().getSnapshot().output));`),
    ).toBe('17');
  }, 600_000);
});
