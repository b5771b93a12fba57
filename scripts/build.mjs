// Builds dist/: one CommonJS bundle for each package or program and, with --types, declarations.
import path from 'node:path';
import { build } from 'esbuild';
import { compileSchema } from './compile-schema.mjs';
import { generateNodeTable } from './generate-node-table.mjs';

const entryPoints = {
  syntax: 'packages/syntax/src/index.ts',
  engine: 'packages/engine/src/index.ts',
  'http-worker': 'packages/engine/src/network/http-worker.ts',
  scenegraph: 'packages/scenegraph/src/index.ts',
  plugin: 'packages/plugin/src/index.ts',
  runner: 'packages/runner/src/index.ts',
  library: 'packages/runner/src/library/index.ts',
  jest: 'packages/runner/src/jest/index.ts',
  cli: 'packages/runner/src/cli/main.ts',
  worker: 'packages/runner/src/run/pool/worker.ts',
  'job-loop': 'packages/runner/src/run/pool/job-loop.ts',
  compiler: 'packages/runner/src/build/compiler/main.ts',
};

/** Workspace packages are not installed for users, so each bundle loads its siblings from dist/. */
const siblingBundles = {
  name: 'sibling-bundles',
  setup(bundler) {
    bundler.onResolve({ filter: /^@honeybush\// }, (request) => ({
      path: `./${path.basename(request.path)}.js`,
      external: true,
    }));
  },
};

generateNodeTable('packages/scenegraph/src/types/nodes.generated.json');
await build({
  entryPoints,
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  // A lazy import becomes a lazy require, which starts faster and also works inside Jest.
  supported: { 'dynamic-import': false },
  // Exports as plain properties: through esbuild's getters, each call between bundles would cost two.
  footer: {
    js: "module.exports = Object.defineProperty({ ...module.exports }, '__esModule', { value: true });",
  },
  plugins: [siblingBundles],
  logLevel: 'warning',
});
compileSchema('dist/validate-bsconfig.js');
if (process.argv.includes('--types')) await import('./emit-declarations.mjs');
