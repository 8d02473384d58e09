import { PRESETS } from '../../../src/config/presets.js';
import { UsageError } from '../../../src/config/usage-error.js';
import { rules } from '../../../src/rules/index.generated.js';
import type { State } from '../state.js';
import type { Outcome, WorkerMessage } from './messages.js';
import { parserNamed } from './parsers.js';
import { reportOn } from './report.js';

const send = (message: WorkerMessage): void => postMessage(message);

async function outcomeOf(state: State): Promise<Outcome> {
  const parser = await parserNamed(state.parser).catch((error: unknown) => String(error));
  if (typeof parser === 'string') return { problem: `The ${state.parser} parser could not be loaded. ${parser}` };
  send({ kind: 'started' });
  try {
    return { report: reportOn(state, parser) };
  } catch (error) {
    return { problem: error instanceof UsageError ? error.message : `fastreact crashed: ${String(error)}` };
  }
}

addEventListener('message', async ({ data }: MessageEvent<State>) =>
  send({ kind: 'done', outcome: await outcomeOf(data) }),
);

send({
  kind: 'catalogue',
  catalogue: {
    rules: rules
      .map(({ name, summary, fixable }) => ({ name, summary, fixable: fixable ?? false }))
      .sort((a, b) => a.name.localeCompare(b.name)),
    presets: [...PRESETS.keys()],
  },
});
