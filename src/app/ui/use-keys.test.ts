import { expect, test } from 'vitest';
import { latinKey } from './use-keys';

test.each([
  ['Russian', 'я', 'KeyZ', 'z'],
  ['Russian', 'х', 'BracketLeft', '['],
  ['Arabic', 'لا', 'KeyB', 'b'],
  ['Thai', '่', 'KeyJ', 'j'],
  ['German', 'z', 'KeyY', 'z'],
  ['German', 'ü', 'BracketLeft', 'ü'],
  ['any', 'Enter', 'Enter', 'Enter'],
])('on the %s layout, %s at %s counts as %s', (_, key, code, latin) => expect(latinKey({ key, code })).toBe(latin));
