// The bundle that runs `fastreact lint`. It holds no parser and no rule.
import { allowV8Flags } from '../engine/run/loading/v8-flags.js';
import { finish } from './finish.js';
import lint from './lint.js';

allowV8Flags();
finish(lint.run(process.argv.slice(3)));
