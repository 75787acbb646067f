import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';

const MISTAKES = 'test/core/mistakes.ts';

/** Each of the compiler's messages, with the lines that go on from it. */
let messages;
beforeAll(() => {
  const command = ['node_modules/typescript/bin/tsc', '-p', 'test/core', '--pretty', 'false'];
  messages = spawnSync(process.execPath, command, { encoding: 'utf8' }).stdout.match(/^\S.*(\r?\n .*)*/gm);
});

test('the compiler rejects each mistake of the .check.ts files, and infers the results', () => {
  expect(messages.filter((message) => !message.startsWith(MISTAKES))).toEqual([]);
});

test('it names a wrong label or input on the first line, and a wrong label on that line alone', () => {
  const wanted = readFileSync(MISTAKES, 'utf8')
    .split(/\r?\n/)
    .flatMap((line, i) =>
      [...line.matchAll(/, \/\/ (.*)/g)].map(([, words]) => [
        i + 1,
        expect.stringContaining(words),
        line.includes('phase(') ? 0 : 1,
      ]),
    );
  const found = messages.filter((message) => message.startsWith(MISTAKES)).map((message) => message.split('\n'));
  expect(found.map(([first, ...rest]) => [Number(/\((\d+),/.exec(first)[1]), first, rest.length])).toEqual(wanted);
});
