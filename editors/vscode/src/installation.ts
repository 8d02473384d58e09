// Finds the fastreact that a folder has installed, and says how to run it.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

export interface Settings {
  readonly packagePath: string;
  readonly nodePath: string;
}

/** How Node is started for a project. */
interface Runtime {
  readonly node: string;
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
}

export interface Installation extends Runtime {
  readonly version: string;
  /** The script of the `fastreact` command. */
  readonly cli: string;
}

interface Manifest {
  readonly name?: string;
  readonly version: string;
  readonly bin?: { readonly fastreact?: string };
}

async function runNode({ node, cwd, env }: Runtime, args: readonly string[]): Promise<string> {
  return (await promisify(execFile)(node, args, { cwd, env, maxBuffer: 2 ** 26, windowsHide: true })).stdout;
}

/** What the command prints. Rejects where it fails. */
export const runCommand = (installation: Installation, ...args: string[]): Promise<string> =>
  runNode(installation, [installation.cli, ...args]);

function installationAt(runtime: Runtime, folder: string, { name, version, bin }: Manifest): Installation {
  if (name !== 'fastreact' || !bin?.fastreact) throw new Error(`${folder} is not the fastreact package.`);
  return { ...runtime, version, cli: path.join(folder, bin.fastreact) };
}

function inFolder(runtime: Runtime, folder: string): Installation {
  const manifest = fs.readFileSync(path.join(folder, 'package.json'), 'utf8');
  return installationAt(runtime, fs.realpathSync(folder), JSON.parse(manifest) as Manifest);
}

const PRINT_PACKAGE = `try {
  const file = require.resolve('fastreact/package.json');
  JSON.stringify({ file, manifest: require(file) });
} catch (error) {
  if (error.code !== 'MODULE_NOT_FOUND') throw error;
  null;
}`;

/** Yarn's Plug'n'Play keeps packages in archives, which only a Node with Yarn's hooks can read. */
async function underYarn(plain: Runtime, root: string): Promise<Installation | null> {
  const loader = path.join(root, '.pnp.loader.mjs');
  const options = [
    plain.env.NODE_OPTIONS ?? '',
    `--require ${JSON.stringify(path.join(root, '.pnp.cjs'))}`,
    fs.existsSync(loader) ? `--experimental-loader ${pathToFileURL(loader).href}` : '',
  ];
  const runtime = { ...plain, env: { ...plain.env, NODE_OPTIONS: options.join(' ').trim() } };
  const found = JSON.parse(await runNode(runtime, ['--print', PRINT_PACKAGE])) as {
    file: string;
    manifest: Manifest;
  } | null;
  return found && installationAt(runtime, path.dirname(found.file), found.manifest);
}

/** Null where there is none. It may run the project's code, so call it only in a trusted workspace. */
export async function findInstallation(cwd: string, { packagePath, nodePath }: Settings): Promise<Installation | null> {
  // On the desktop, the editor's own program is Electron, which this variable turns into Node.
  const runtime = { node: nodePath || process.execPath, cwd, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } };
  if (packagePath) {
    const folder = path.resolve(cwd, packagePath);
    if (fs.existsSync(path.join(folder, 'package.json'))) return inFolder(runtime, folder);
    throw new Error(`The setting fastreact.packagePath names ${folder}, which has no package.json.`);
  }
  // Not `require.resolve`, which would go on giving the old folder after an upgrade.
  for (let above = cwd; ; above = path.dirname(above)) {
    const folder = path.join(above, 'node_modules', 'fastreact');
    if (fs.existsSync(path.join(folder, 'package.json'))) return inFolder(runtime, folder);
    if (fs.existsSync(path.join(above, '.pnp.cjs'))) return underYarn(runtime, above);
    if (path.dirname(above) === above) return null;
  }
}
