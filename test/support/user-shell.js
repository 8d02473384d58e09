// Runs package managers and other programs as a user's shell would.
import { execute } from './project.js';

// npm tells its scripts of this project through the environment, which a user's shell would not have.
export const SHELL_ENV = Object.fromEntries(
  Object.keys(process.env).flatMap((name) =>
    /^npm_(package|lifecycle|config_local)/.test(name) ? [[name, undefined]] : [],
  ),
);

/** Gives the standard output, and with `withErrors` the standard error after it. Throws where the program fails. */
export async function succeed(program, args, cwd, env = {}, { withErrors = false } = {}) {
  const { code, stdout, stderr } = await execute(program, args, { cwd, env: { ...SHELL_ENV, ...env } });
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return withErrors ? stdout + stderr : stdout;
}
