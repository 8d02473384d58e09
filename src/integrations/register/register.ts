// `node --import fastreact/register`.
import Module from 'node:module';
import { distFile } from '../../runtime/package-files.js';
import { hooksServeRequire, registerHooks } from '../../runtime/sync-hooks.js';
import { syncHooks } from './hooks.js';
import { patchRequire } from './patch-require.js';

process.setSourceMapsEnabled(true);
if (registerHooks && hooksServeRequire) registerHooks(syncHooks);
else {
  Module.register(distFile('register-hooks.js'));
  patchRequire();
}
