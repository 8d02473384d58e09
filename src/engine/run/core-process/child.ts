// The process in which `@swc/core` runs. It ends when its parent's channel closes.
import { loadSwcCore } from '../../../runtime/swc-core.js';
import { ParseError } from '../../../syntax/parser.js';
import { StockParser, type ParseSync } from '../../../syntax/stock/stock-parser.js';
import type { Reply, Request } from './messages.js';

function load(): StockParser | null {
  try {
    const parseSync = loadSwcCore().parseSync as ParseSync;
    // The package may load without its binary, and fail only when it is used.
    parseSync('', { syntax: 'ecmascript' });
    return new StockParser(parseSync, { flow: true });
  } catch {
    return null;
  }
}

const parser = load();

function replyTo({ text, dialect }: Request): Reply {
  if (!parser) return { kind: 'unavailable' };
  try {
    return { kind: 'tree', words: parser.parse(text, dialect).words };
  } catch (error) {
    const { message, offset, failure } =
      error instanceof ParseError ? error : new ParseError(`The parser failed on this file (${error}).`, 0, 'fault');
    return { kind: 'refusal', message, offset, failure };
  }
}

process.on('message', (request: Request) => process.send?.(replyTo(request)));
