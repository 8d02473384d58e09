import fs from 'node:fs';
import path from 'node:path';
import { createLogger, createServer } from 'vite';
import { Events } from './events.js';
import { project, ROOT } from './project.js';

/** A copy of `examples/vite-app` as a `project`, with this checkout and its packages installed as links. */
export function viteExample(t) {
  const folder = project(t);
  const filter = (file) => !['node_modules', 'dist'].includes(path.basename(file));
  fs.cpSync(path.join(ROOT, 'examples/vite-app'), folder.root, { recursive: true, filter });
  const { dependencies, devDependencies } = JSON.parse(folder.read('package.json'));
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    const link = folder.path(`node_modules/${name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(name === 'fastreact' ? ROOT : path.join(ROOT, 'node_modules', name), link, 'junction');
  }
  return folder;
}

/** A logger for Vite, whose `logs` are `{ level, text }`. */
export function recordingLogger() {
  const logs = new Events();
  const methods = ['info', 'warn', 'error'].map((level) => [level, (text) => logs.push({ level, text })]);
  return { logs, customLogger: Object.assign(createLogger('silent'), Object.fromEntries(methods)) };
}

/** Runs a dev server for a `project` on loopback until the test ends. */
export async function devServer(t, folder, config = {}) {
  const { logs, customLogger } = recordingLogger();
  const server = await createServer({
    root: folder.root,
    customLogger,
    ...config,
    server: { host: '127.0.0.1', port: 0, ...config.server },
  });
  t.teardown(() => server.close());
  await server.listen();
  return { server, logs, url: server.resolvedUrls.local[0] };
}
