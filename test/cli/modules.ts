// Modules as users write them, for a folder whose package.json has no "type". Each one's algorithm gives 6.
const NAMES = '{ algorithm, END, phase }';
const IMPORT = `import ${NAMES} from 'gotostep';`;
const REQUIRE = `const ${NAMES} = require('gotostep');`;
const giving = (result) =>
  `algorithm({ setup: () => ({}), phases: { A: phase('a', [END], () => {}) }, result: () => ${result} })`;

// Only an ES module may `await` at its top level.
export const MODULES = {
  'comment.ts': `${IMPORT}\n// No require(), module.exports or __dirname.\nexport const f = await ${giving(6)};`,
  'string.js': `${IMPORT} const s = 'require(';\nexport const f = await ${giving('s.length - 2')};`,
  'own-require.ts': `${IMPORT} import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    export const f = await ${giving("require('./six.json')")};`,
  'precondition.ts': `${IMPORT} const contract = { require(n: number) { return n; } };
    export const f = await ${giving('contract.require(6)')};`,
  'enum.ts': `${IMPORT} enum Face { Top = 6 }\nexport const f = ${giving('Face.Top')};`,
  'marked.ts': `\uFEFF/* A note. */ ${IMPORT}\r\nexport default await ${giving(6)};\r\n`,
  'mixed.ts': `${IMPORT} const six: number = require('./six.json');\nexport const f = ${giving('six')};`,
  'imports.cts': `${IMPORT}\nexport const f = ${giving(6)};`,
  'catalog.cts': `${IMPORT} import { euclid } from 'gotostep/algorithms';\nexport = ${giving('euclid(18, 12)')};`,
  'requires.cjs': `${REQUIRE}\nexports.f = ${giving(6)};`,
  'template.js': `${REQUIRE} const s = \`\nimport\`;\nmodule.exports = { f: ${giving('s.length - 1')} };`,
};

export const BESIDE_MODULES = { 'package.json': '{}', 'six.json': '6' };
