// Messages as JSON in UTF-8. Once V8 has optimised this, `JSON.stringify` and encoding take half as long again.
import type { LintFix, LintMessage } from './results.js';

const KEPT_BYTES = 1 << 20;
/** More than all keys and numbers of a message take. */
const FRAME_BYTES = 256;
/** `\u0000` is the longest form of a unit. */
const UNIT_BYTES = 6;

/** UTF-8 in words of four bytes, the last padded. */
interface Fixed {
  readonly words: Int32Array;
  readonly length: number;
}

function fixed(text: string): Fixed {
  const bytes = Buffer.from(text);
  const padded = Buffer.concat([bytes], (bytes.length + 3) & ~3);
  const words = Int32Array.from({ length: padded.length >> 2 }, (_, i) => padded.readInt32LE(i * 4));
  return { words, length: bytes.length };
}

const [LINE, COLUMN, END_LINE, END_COLUMN] = ['line', 'column', 'endLine', 'endColumn'].map((key) =>
  fixed(`,"${key}":`),
) as [Fixed, Fixed, Fixed, Fixed];
const [MESSAGE_ID, HELP, RANGE, TEXT] = [',"messageId":', ',"help":', ',"fix":{"range":[', '],"text":'].map(fixed) as [
  Fixed,
  Fixed,
  Fixed,
  Fixed,
];

class Writer {
  bytes = Buffer.allocUnsafeSlow(KEPT_BYTES);
  view = new DataView(this.bytes.buffer);
  at = 0;

  reserve(count: number): void {
    if (this.at + count <= this.bytes.length) return;
    const bytes = Buffer.allocUnsafeSlow(this.at * 2 + count);
    this.bytes.copy(bytes, 0, 0, this.at);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  fixed({ words, length }: Fixed): void {
    const { view, at } = this;
    for (let i = 0; i < words.length; i++) view.setInt32(at + i * 4, words[i] as number, true);
    this.at = at + length;
  }

  /** A whole number from 0 on. */
  number(value: number): void {
    const { bytes } = this;
    let end = this.at + 1;
    for (let limit = 10; limit <= value; limit *= 10) end++;
    for (let at = end - 1, rest = value; at >= this.at; at--, rest = (rest / 10) | 0) bytes[at] = 48 + (rest % 10);
    this.at = end;
  }

  string(text: string): void {
    const { bytes } = this;
    let { at } = this;
    bytes[at++] = 34;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit >= 32 && unit < 128 && unit !== 34 && unit !== 92) bytes[at++] = unit;
      else if (unit === 10 || unit === 9 || unit === 34) {
        bytes[at++] = 92;
        bytes[at++] = unit === 10 ? 110 : unit === 9 ? 116 : 34;
      } else return this.json(text);
    }
    bytes[at++] = 34;
    this.at = at;
  }

  json(value: unknown): void {
    const text = JSON.stringify(value);
    this.reserve(text.length * 3 + FRAME_BYTES);
    this.at += this.bytes.write(text, this.at);
  }
}

/** All up to the text of a message, by severity and rule. */
const OPENINGS = [new Map<string, Fixed>(), new Map<string, Fixed>()] as const;

function openingOf(ruleId: string, severity: 1 | 2): Fixed {
  const known = OPENINGS[severity - 1] as Map<string, Fixed>;
  let opening = known.get(ruleId);
  if (!opening) known.set(ruleId, (opening = fixed(JSON.stringify({ ruleId, severity, message: 0 }).slice(0, -2))));
  return opening;
}

function writeFix(out: Writer, { range, text }: LintFix): void {
  out.fixed(RANGE);
  out.number(range[0]);
  out.bytes[out.at++] = 44;
  out.number(range[1]);
  out.fixed(TEXT);
  out.string(text);
  out.bytes[out.at++] = 125;
}

function writeMessage(out: Writer, one: LintMessage): void {
  const { ruleId, message, endLine, endColumn, messageId, help, fix } = one;
  if (ruleId === null || one.fatal || one.suggestions || one.related) return out.json(one);
  const units =
    ruleId.length + message.length + (messageId?.length ?? 0) + (help?.length ?? 0) + (fix?.text.length ?? 0);
  out.reserve(units * UNIT_BYTES + FRAME_BYTES);
  out.fixed(openingOf(ruleId, one.severity));
  out.string(message);
  out.fixed(LINE);
  out.number(one.line);
  out.fixed(COLUMN);
  out.number(one.column);
  if (endLine !== undefined && endColumn !== undefined) {
    out.fixed(END_LINE);
    out.number(endLine);
    out.fixed(END_COLUMN);
    out.number(endColumn);
  }
  if (messageId !== undefined) {
    out.fixed(MESSAGE_ID);
    out.string(messageId);
  }
  if (help !== undefined) {
    out.fixed(HELP);
    out.string(help);
  }
  if (fix) writeFix(out, fix);
  out.bytes[out.at++] = 125;
}

let writer: Writer | null = null;

/** The same text as `JSON.stringify` gives, in memory of its own. There must be a message. */
export function encodeMessages(messages: readonly LintMessage[]): Buffer {
  const out = (writer ??= new Writer());
  out.at = 0;
  for (const message of messages) {
    out.bytes[out.at] = out.at++ === 0 ? 91 : 44;
    writeMessage(out, message);
  }
  out.bytes[out.at++] = 93;
  if (out.bytes.length > KEPT_BYTES) writer = null;
  const encoded = Buffer.allocUnsafeSlow(out.at);
  out.bytes.copy(encoded, 0, 0, out.at);
  return encoded;
}
