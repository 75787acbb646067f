// Installs the package into an empty folder as a user would, and uses it there. The git URL installs the last commit.
import { buildSync } from 'esbuild';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BUNDLE_LIMIT, euclidBundleSize } from '../../scripts/bundle-size.js';
import { BESIDE_MODULES, MODULES } from '../cli/modules.js';
import { ROOT, SOUND_SORT } from '../testing/texts.js';
import { launch } from '../viewer/chromium.js';
import { GCD_OF_LIST, STRAY_MODULES, TOPICS_LISTED } from './topic-modules.js';

const root = process.cwd();
const scratch = mkdtempSync(join(tmpdir(), 'gotostep-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// npm passes its own settings down through the environment, and a user's shell would have none of them.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);

const SEPARATE_FILES = './node_modules/gotostep/dist/algorithms/index.js';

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
    writeFileSync(join(cwd, 'gcd.ts'), GCD_OF_LIST);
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

  test.each(['gotostep/algorithms', 'gotostep/algorithms/arithmetic'])(
    'a bundle of euclid from %s is small',
    (from) => {
      expect(euclidBundleSize(cwd, from)).toBeLessThanOrEqual(BUNDLE_LIMIT);
    },
  );

  test('the topics hold the very entries of the catalog, and nothing else there can be imported', () => {
    const printed = evaluate(`
      import { InputError, naturalOrder, start } from 'gotostep';
      import { heapsort } from 'gotostep/algorithms/sorting';
      let refused;
      try { heapsort([NaN]); } catch (error) { refused = error instanceof InputError; }
      const all = await import('gotostep/algorithms');
      const differing = [];
      for (const { name, topic } of all.catalogEntries)
        if ((await import('gotostep/algorithms/' + topic))[name] !== all[name]) differing.push(name);
      const strays = ['sortng', 'shared', 'shared/int.js', 'sorting/heapsort', 'sorting/index.js', 'satisfiability/cdcl'];
      const codes = await Promise.all(strays.map((path) => import('gotostep/algorithms/' + path).catch((error) => error.code)));
      const sameOrder = start(heapsort, [[1]]).state.compare === naturalOrder;
      console.log(JSON.stringify([refused, sameOrder, all.catalogEntries.length > 100, differing, [...new Set(codes)]]));`);
    expect(JSON.parse(printed)).toEqual([true, true, true, [], ['ERR_MODULE_NOT_FOUND']]);
  });

  describe.each([
    ['Node', 'gotostep/algorithms'],
    ['bundlers and browsers', SEPARATE_FILES],
  ])('in the files for %s', (_, catalog) => {
    test.each([[[]], [['--disallow-code-generation-from-strings']]])('plain calls run no phase, under %j', (flags) => {
      const code = `
        import { isDeepStrictEqual } from 'node:util';
        import { run } from 'gotostep';
        import { catalogEntries } from '${catalog}';
        const firstOf = (items, taken = []) => { for (const item of items) if (taken.push(item) === 50) break; return taken; };
        const answer = (a, form) => a.kind === 'generator' ? firstOf(form(...a.examples[0])) : form(...a.examples[0]);
        const expected = catalogEntries.map(({ algorithm: a }) => answer(a, a.structured));
        const STEPPED = new Error();
        for (const { algorithm: a } of catalogEntries) for (const node of a.nodes) node.body = () => { throw STEPPED; };
        const differing = catalogEntries.filter(({ algorithm: a }, i) => !isDeepStrictEqual(answer(a, a), expected[i]));
        const stepping = catalogEntries.filter(({ algorithm: a }) => {
          try { run(a, a.examples[0], { maxSteps: 9 }); } catch (error) { return error === STEPPED; }
        });
        console.log(JSON.stringify([differing.map(({ name }) => name), stepping.length === catalogEntries.length]));`;
      expect(JSON.parse(output(process.execPath, ...flags, '--input-type=module', '-e', code))).toEqual([[], true]);
    });
  });

  test('Node reads an entry when it is first used, unheard by the tools, and it has all its attributes meanwhile', () => {
    const printed = evaluate(`
      import { createRequire } from 'node:module';
      import { catalogEntries, euclid } from 'gotostep/algorithms';
      import * as plain from '${SEPARATE_FILES}';
      const read = () => Object.keys(createRequire(import.meta.url).cache).flatMap((file) => /(\\w+)-\\w+.cjs$/.exec(file)?.[1] ?? []);
      const atFirst = read();
      euclid(4, 6);
      const afterCall = read();
      const shape = (a) => [Object.keys(a), Object.getOwnPropertyNames(a).sort(), a.id].join(';');
      const unlike = catalogEntries.filter(({ name, algorithm }) => shape(algorithm) !== shape(plain[name]));
      let heard = 0;
      for (const hook of ['comparing', 'plainCalls']) globalThis[Symbol.for('gotostep.' + hook)].hear = () => heard++;
      const wrong = catalogEntries.filter(({ name, algorithm: a }) => a.title !== plain[name].title || !Object.isFrozen(a));
      console.log(JSON.stringify([atFirst, afterCall, unlike, wrong, heard, read().length === catalogEntries.length]));`);
    expect(JSON.parse(printed)).toEqual([[], ['euclid'], [], [], 0, true]);
  });

  test.each(['esm', 'cjs'])("a bundler that takes Node's files makes a whole program of them, as %s", (format) => {
    const outfile = join(scratch, `bundled.${format === 'esm' ? 'mjs' : 'cjs'}`);
    const contents = "import { heapsort } from 'gotostep/algorithms/sorting'; console.log(heapsort([3, 1, 2]).join());";
    buildSync({
      stdin: { contents, resolveDir: cwd },
      outfile,
      format,
      bundle: true,
      platform: 'node',
      conditions: [],
    });
    expect(readFileSync(outfile, 'utf8')).toContain('entries.cjs');
    expect(output(process.execPath, outfile)).toBe('1,2,3');
  });

  test('a browser imports a topic as plain modules', async () => {
    const browser = await launch();
    try {
      const page = await browser.newPage();
      const imports = {
        gotostep: '/dist/src/index.js',
        'gotostep/algorithms': '/dist/algorithms/index.js',
        'gotostep/algorithms/sorting': '/dist/algorithms/sorting/index.js',
      };
      await page.route('**/*', (route) => {
        const { pathname } = new URL(route.request().url());
        if (pathname !== '/') return route.fulfill({ path: join(cwd, 'node_modules/gotostep', pathname) });
        return route.fulfill({
          contentType: 'text/html',
          body: `<script type="importmap">${JSON.stringify({ imports })}</script>`,
        });
      });
      await page.goto('http://localhost/');
      const found = await page.evaluate(`(async () => {
        const [{ heapsort }, all, { InputError }] = await Promise.all(
          ['gotostep/algorithms/sorting', 'gotostep/algorithms', 'gotostep'].map((name) => import(name)));
        try { heapsort([NaN]); } catch (error) { return [heapsort([3, 1, 2]), heapsort === all.heapsort, error instanceof InputError]; }
      })()`);
      expect(found).toEqual([[1, 2, 3], true, true]);
    } finally {
      await browser.close();
    }
  });

  test('the commands work on a module that imports a topic, beside the package and away from it', () => {
    for (const folder of [join(cwd, 'topics'), join(scratch, `topics ${how}`)]) {
      mkdirSync(folder);
      const cts = "import { euclid } from 'gotostep/algorithms/arithmetic'; export = euclid;";
      for (const [file, text] of Object.entries({ ...STRAY_MODULES, 'gcd.ts': GCD_OF_LIST, 'again.cts': cts }))
        writeFileSync(join(folder, file), text);
      const gotostep = (...words) => spawnSync(command, words, { cwd: folder, env, encoding: 'utf8' });
      expect(gotostep('run', 'gcd.ts', '12,18,27').stdout).toBe('3\n');
      expect(gotostep('run', 'again.cts', '12', '18').stdout).toBe('6\n');
      expect(gotostep('structure', 'gcd.ts').stdout).toContain('d = euclid(d, ');
      for (const name of ['misspelt.ts', 'misspelt.cjs']) expect(gotostep('run', name).stderr).toMatch(TOPICS_LISTED);
    }
  });

  test("an exported page shows a topic's callee as it was written, counts its costs, and has no compiled copy", async () => {
    output(command, 'view', 'gcd.ts', '--export', 'gcd.html');
    const html = readFileSync(join(cwd, 'gcd.html'), 'utf8');
    expect([html.includes('Shift down'), html.includes('euclid$')]).toEqual([true, false]);
    const browser = await launch();
    try {
      const page = await browser.newPage();
      await page.goto(pathToFileURL(join(cwd, 'gcd.html')).href);
      await page.waitForURL(/step=0/);
      for (let i = 0; i < 2; i++) await page.keyboard.press('ArrowRight');
      await page.getByText('n is zero only if both numbers were').filter({ visible: true }).first().waitFor();
      await page.getByText('Costs', { exact: true }).click();
      // C2 has read the first number.
      await page.locator('.costs dl', { hasText: /Reads1\+1Writes0/ }).waitFor();
    } finally {
      await browser.close();
    }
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
      import { quicksort, type QuicksortOptions } from 'gotostep/algorithms/sorting';
      // @ts-expect-error a folder that is no topic
      import * as shared from 'gotostep/algorithms/shared';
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
      const options: QuicksortOptions = {};
      const sorted: string[] = quicksort(['b', 'a'], undefined, options);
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
