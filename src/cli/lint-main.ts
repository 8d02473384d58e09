// The script that runs `fastreact lint`. It holds no parser and no rule.
import { allowV8Tuning } from '../engine/linter-script.js';
import { finish } from './finish.js';
import lint from './lint.js';

export function main(saveBytecode: () => void): void {
  allowV8Tuning(saveBytecode);
  finish(lint.run(process.argv.slice(3)));
}
