import { execFileSync } from 'node:child_process';
import { algorithm, END, phase } from 'gotostep';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { quoteFor, shellOf } from '../../src/cli/quote.js';
import { gotostep } from './harness.js';

const SYSTEM = String.raw`C:\Program Files\WindowsPowerShell\Modules;C:\WINDOWS\system32\WindowsPowerShell\v1.0\Modules`;
const FOLDERS = {
  cmd: SYSTEM,
  powershell: String.raw`C:\Users\me\OneDrive\Dokumente\WindowsPowerShell\Modules;${SYSTEM}`,
  pwsh: String.raw`C:\Users\me\Documents\PowerShell\Modules;C:\Program Files\PowerShell\Modules;${SYSTEM}`,
};

it('knows the shell from the platform and the environment', () => {
  for (const [shell, PSModulePath] of Object.entries(FOLDERS)) {
    // npx sets PROMPT in every shell.
    expect(shellOf('win32', { PSModulePath, PROMPT: '$P$G' })).toBe(shell);
    expect(shellOf('win32', { PSModulePath, MSYSTEM: 'MINGW64' })).toBe('posix');
    expect(shellOf('linux', { PSModulePath })).toBe('posix');
  }
  expect(shellOf('win32', {})).toBe('cmd');
});

// The word, then as it is typed in cmd.exe, Windows PowerShell and PowerShell 7, where those differ.
const TYPED = [
  ['544', '544'],
  ['-5', '-5'],
  ['--max-size', '--max-size'],
  ['..\\mine.ts#f', '..\\mine.ts#f'],
  ['--', '"--"'],
  ['1e6', '"1e6"'],
  ['3,1,2', '"3,1,2"'],
  ['@keys.txt', '"@keys.txt"'],
  ['[[1,2],[2,3]]', '"[[1,2],[2,3]]"'],
  ["it's a|b", `"it's a|b"`],
  ['', '""', `'""'`, "''"],
  ['["a b","c&d"]', '"[""a b"",""c&d""]"', `'"[""a b"",""c&d""]"'`, `'["a b","c&d"]'`],
  ["it's $5", `"it's $5"`, `'"it''s $5"'`, "'it''s $5'"],
  ['a%PATH%b', '"a"^%"PATH"^%"b"', `'"a%PATH%b"'`, "'a%PATH%b'"],
  ['a b\\', '"a b\\\\"', `'"a b\\\\"'`, "'a b\\'"],
  ['a\\"b', '"a\\\\""b"', `'"a\\\\""b"'`, `'a\\"b'`],
];

it.each(TYPED)('quotes %j for Windows', (word, cmd, powershell = cmd, pwsh = cmd) => {
  expect(Object.keys(FOLDERS).map((shell) => quoteFor(shell, word))).toEqual([cmd, powershell, pwsh]);
});

it.skipIf(process.platform === 'win32')('gets each word through a real sh', () => {
  const words = [...TYPED.map(([word]) => word), 'a\nb', '`x`', '*', '~'];
  const line = `printf '%s\\0' ${words.map((word) => quoteFor('posix', word)).join(' ')}`;
  expect(execFileSync('sh', ['-c', line], { encoding: 'utf8' }).split('\0').slice(0, -1)).toEqual(words);
});

describe('a command to paste', () => {
  const { platform } = process;
  const pretend = (value) => Object.defineProperty(process, 'platform', { value });
  afterEach(() => (pretend(platform), vi.unstubAllEnvs()));

  it.each([
    ['linux', 'cmd', `'["a b","c"]'`],
    ['win32', 'cmd', '"[""a b"",""c""]"'],
    ['win32', 'powershell', `'"[""a b"",""c""]"'`],
  ])('on %s with the folders of %s', async (system, shell, typed) => {
    const phases = { A: phase('', [END], () => {}) };
    const f = algorithm({ examples: [[['a b', 'c']]], setup: (words) => ({ words }), phases });
    vi.stubEnv('PSModulePath', FOLDERS[shell]).stubEnv('MSYSTEM', '').stubEnv('SHELL', '');
    pretend(system);
    const { out } = await gotostep('show test/cli/samples.ts', { importModule: async () => ({ f }) });
    expect(out.split('\n').at(-1)).toBe(`  gotostep run test/cli/samples.ts ${typed}`);
  });
});
