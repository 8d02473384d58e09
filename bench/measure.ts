// Measures whole processes.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { HOME } from './home.js';

export interface Tool {
  readonly name: string;
  readonly cwd: string;
  /** A program and its arguments. */
  readonly command: readonly [string, ...string[]];
  /** Whether it keeps its temporary folder, which holds Node's compile cache. Else each run is as if just installed. */
  readonly warm?: boolean;
  /** Runs before each measurement, and is not counted. */
  readonly prepare?: () => void;
  readonly countFindings?: (stdout: string) => number;
}

export interface Measurement {
  /** Seconds. */
  readonly wall: number;
  /** Seconds, of all threads. NaN where the platform does not tell. */
  readonly cpu: number;
  /** The peak, in MB. NaN likewise. */
  readonly memory: number;
  readonly findings: number;
}

const TIME = '/usr/bin/time';

/** How to have a command's CPU seconds and peak kilobytes end its standard error, as `usage <user> <system> <kB>`. */
function withUsage(command: Tool['command']): Tool['command'] {
  if (process.platform === 'linux' && fs.existsSync(TIME)) return [TIME, '-f', 'usage %U %S %M', ...command];
  if (command[0] !== process.execPath) return command;
  const probe = path.join(HOME, 'usage.mjs');
  const report = 'console.error("usage", u.userCPUTime / 1e6, u.systemCPUTime / 1e6, u.maxRSS)';
  fs.writeFileSync(probe, `process.on('exit', () => { const u = process.resourceUsage(); ${report}; });`);
  return [command[0], '--import', pathToFileURL(probe).href, ...command.slice(1)];
}

const TEMPORARY = path.join(HOME, `temporary-${process.pid}`);
process.on('exit', () => fs.rmSync(TEMPORARY, { recursive: true, force: true }));

function environmentFor(warm: boolean): NodeJS.ProcessEnv {
  const folder = path.join(TEMPORARY, warm ? 'kept' : 'empty');
  if (!warm) fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  const temporary = { TMPDIR: folder, TEMP: folder, XDG_CACHE_HOME: folder };
  // Extra certificates add the same time to the start of every tool, which would flatter the slower one.
  return { ...process.env, ...temporary, NODE_COMPILE_CACHE: undefined, NODE_EXTRA_CA_CERTS: undefined };
}

export function measure({ name, cwd, command, warm = false, prepare, countFindings }: Tool): Measurement {
  prepare?.();
  const env = environmentFor(warm);
  const [program, ...args] = withUsage(command);
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, maxBuffer: 2 ** 31 - 1 });
  const wall = (performance.now() - start) / 1000;
  if (status !== 0 && status !== 1) throw new Error(`${name} exited with ${status}: ${String(stderr)}`);
  // A tool that refuses its configuration may exit with 1 too.
  if (countFindings && !/^\s*[[{]/.test(String(stdout.subarray(0, 80))))
    throw new Error(`${name} printed no JSON: ${String(stdout)}${String(stderr)}`);
  const [, user, system, peak] = /usage (\S+) (\S+) (\d+)\s*$/.exec(String(stderr)) ?? [];
  return {
    wall,
    cpu: Number(user) + Number(system),
    memory: Number(peak) / 1024,
    findings: countFindings?.(String(stdout)) ?? 0,
  };
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** The medians of each tool. They take turns, after one round that is not counted, so that noise falls on all alike. */
export function measureInTurn<const T extends readonly Tool[]>(
  tools: T,
  rounds: number,
): { [K in keyof T]: Measurement } {
  const samples = Array.from({ length: rounds + 1 }, () => tools.map(measure)).slice(1);
  return tools.map((_, i) => {
    const of = (figure: keyof Measurement): number => median(samples.map((round) => round[i]?.[figure] ?? NaN));
    return { wall: of('wall'), cpu: of('cpu'), memory: of('memory'), findings: of('findings') };
  }) as { [K in keyof T]: Measurement };
}
