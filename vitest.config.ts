import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { compiledCatalog } from './scripts/compile/plugin.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig(({ mode }) => ({
  // The tests get the catalog as users do.
  plugins: [compiledCatalog()],
  resolve: {
    alias: [
      { find: /^gotostep$/, replacement: here('src/index.ts') },
      { find: /^gotostep\/algorithms$/, replacement: here('algorithms/index.ts') },
      { find: /^gotostep\/algorithms\/(\w+)$/, replacement: here('algorithms/$1/index.ts') },
      { find: /^gotostep\/(\w+)$/, replacement: here('src/$1/index.ts') },
    ],
  },
  test: {
    // Installing the package needs the network and a minute or two, so it has a command of its own.
    include: [mode === 'package' ? 'test/package/install.ts' : 'test/**/*.test.ts'],
    // No test measures time. These limits only end a test that hangs, so they leave room for a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
    // The package has no global state, so test files can share loaded modules.
    isolate: false,
  },
}));
