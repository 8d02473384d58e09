// The `--format` of the commands that describe something.
import { checkValue } from '../config/check-value.js';

export const TEXT_OR_JSON = { format: { short: 'f', value: '<name>', help: 'The format: text or json.' } } as const;

export const wantsJson = (format: string | undefined): boolean =>
  checkValue({ enum: ['text', 'json'] }, format, '--format') === 'json';

export const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
