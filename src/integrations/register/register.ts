// `node --import fastreact/register`.
import Module from 'node:module';
import { distFile } from '../../runtime/package-files.js';
import { syncHooks } from './hooks.js';
import { patchRequire } from './patch-require.js';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

process.setSourceMapsEnabled(true);
// `registerHooks` is older than 26.2, but until then it gives an imported CommonJS module a lesser `require`.
if (major > 26 || (major === 26 && minor >= 2)) {
  (Module as unknown as { registerHooks(hooks: typeof syncHooks): void }).registerHooks(syncHooks);
} else {
  Module.register(distFile('register-hooks.js'));
  patchRequire();
}
