import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { formatted } from '../../src/structure/format.js';

test('a fault reaches the caller, and the next call works', () => {
  expect(() => formatted('let = = 1')).toThrow(/Unexpected token/);
  expect(formatted('let  x="a"')).toBe("let x = 'a';\n");
});

test.each([
  'html`<ul><li>${a}</li><li>b</li></ul>`',
  'css`a{b:c}`',
  'styled.a`b:c`',
  'graphql`query{a}`',
  'markdown`\n      * a\n      * b\n`',
  '/* HTML */ `<p><b>a</b></p>`',
  '/* GraphQL */ `{a}`',
  '`a\n        b ${`\n c`} \n`',
  'test.each`\na|b\n${1}|${22222}\n`',
])('the text of %j stays as it is', (template) => {
  expect(formatted(`if (a) {{ x = ${template} }}`)).toContain(template);
});

test('it works under options that a thread cannot inherit, and lets the process end', () => {
  const module = new URL('../../src/structure/format.ts', import.meta.url).href;
  const script = `import { formatted } from '${module}'; process.stdout.write(formatted('let  x'));`;
  const args = ['--import', 'tsx', '--input-type=module', '-e', script];
  expect(execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 100_000 })).toBe('let x;\n');
});
