import fs from 'node:fs';
import type { Plugin } from 'vite';
import { distFile } from '../../runtime/package-files.js';

/** An app without an `index.html` imports this. In a build it is empty. */
const PUBLIC_ID = 'virtual:fastreact/overlay';
const URL_PATH = '/@fastreact/overlay';

/** Serves the overlay's script, and puts it into each page of the dev server. */
export function overlayModule(isOn: boolean): Plugin {
  let serves = false;
  let base = '/';
  return {
    name: 'fastreact:overlay',
    configResolved(config) {
      serves = isOn && config.command === 'serve';
      base = config.base;
    },
    resolveId: (id) => (id === PUBLIC_ID || id === URL_PATH ? URL_PATH : null),
    load(id, options) {
      if (id !== URL_PATH) return null;
      return serves && !options?.ssr ? fs.readFileSync(distFile('vite-overlay.js'), 'utf8') : '';
    },
    transformIndexHtml: () =>
      serves ? [{ tag: 'script', attrs: { type: 'module', src: base + URL_PATH.slice(1) }, injectTo: 'head' }] : [],
  };
}
