import test from 'ava';
import { decodeText, encodeText } from '#src/syntax/encoding.js';

const TEXT = '// café “x”';
const SAVED = {
  'utf-8': Buffer.from(`\ufeff${TEXT}`),
  'utf-16le': Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
  'utf-16be': Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16(),
  'windows-1252': Buffer.from('// caf\xe9 \x93x\x94', 'latin1'),
};

for (const [charset, bytes] of Object.entries(SAVED)) {
  test(`reads ${charset} and writes the same bytes`, (t) => {
    const decoded = decodeText(bytes);
    t.like(decoded, { text: TEXT, charset });
    t.deepEqual(Buffer.from(encodeText(decoded.text, decoded)), bytes);
  });
}

test('keeps stray bytes among UTF-8', (t) => {
  const bytes = Buffer.concat([Buffer.from('é💀'), Buffer.from([0xe9, 0x20, 0xc3])]);
  const decoded = decodeText(bytes);
  t.is(decoded.text, 'é💀\udce9 \udcc3');
  t.deepEqual(Buffer.from(encodeText(decoded.text, decoded)), bytes);
});

test('refuses a character that the encoding lacks', (t) => {
  t.throws(() => encodeText('→', { charset: 'windows-1252', hasMark: false }), { message: /has no "→"/ });
});
