import { decodeText } from '@honeybush/syntax';

const utf8 = (text: string) => [...Buffer.from(text)];

test.each([
  ['UTF-8 with a stray byte', [...utf8('Vädö 😀 '), 0x92], 'Vädö 😀 ’'],
  ['marked UTF-8 with more stray bytes', [...utf8('\ufeffé'), 0x80, 0x80, 0xe9], 'é€€é'],
  ['Windows-1252 with a pair that could be UTF-8', [0x93, ...utf8('CAF'), 0xc9, 0x94], '“CAFÉ”'],
])('%s reads as it was meant', (_, bytes, text) => {
  expect(decodeText(Uint8Array.from(bytes))).toBe(text);
});
