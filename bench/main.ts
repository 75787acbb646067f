// Usage: npm run bench [-- SECTION [NAME...]]
// A name is that of an entry or a topic. In loops, forms, calls and rivals, `fresh` or `used` leaves the other out.
import { cpus } from 'node:os';

const SECTIONS = [
  'loops',
  'forms',
  'calls',
  'runners',
  'stack',
  'costs',
  'size',
  'rivals',
  'structure',
  'notation',
  'viewer',
];

const [chosen, ...names] = process.argv.slice(2);
if (chosen !== undefined && !SECTIONS.includes(chosen)) {
  console.error(`There is no section "${chosen}". The sections are ${SECTIONS.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const section of chosen ? [chosen] : SECTIONS) {
  console.log(`\n## ${section}\n`);
  const { main } = (await import(`./${section}.js`)) as { main(names: readonly string[]): Promise<boolean> };
  if (!(await main(names))) process.exitCode = 1;
}
