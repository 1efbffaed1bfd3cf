import { describe, expect, test } from 'vitest';
import { checkLines } from './testing/check-lines';

const SOUND = [
  'The pump moves water through the system. = Die Pumpe fördert Wasser durch die Anlage.',
  'Check the water level before you start. = Prüfen Sie vor dem Start den Wasserstand.',
  'A red lamp indicates a fault. = Eine rote Lampe zeigt eine Störung an.',
];
const among = (...lines) => checkLines('en>de', [SOUND[0], SOUND[1], ...lines, SOUND[2]], ['valve = Ventil']);
const copied = (text) => `${text} = ${text}`;

describe('left out', () => {
  test('a paragraph is one finding, whatever terms and numbers it has', async () => {
    expect(await among('Open the valve for 30 seconds. Then close it.')).toEqual(['omitted']);
  });
  test('a sentence that the alignment joined to its neighbour', async () => {
    const line =
      'Clean the filter. Never open the valve while the motor is running at 3000 rpm. = Reinigen Sie den Filter.';
    expect(await among(line)).toEqual(['omitted']);
  });
  test('two sentences that were translated as one are there', async () => {
    expect(await among('Clean the filter. Then dry it. = Reinigen und trocknen Sie den Filter.')).toEqual([]);
  });
});

describe('not translated', () => {
  test.each(['Open the valve with a wrench.', 'Safety instructions', 'list of the parts that wear out first'])(
    '%s is one finding',
    async (text) => expect(await among(copied(text))).toEqual(['untranslated']),
  );
  test.each([
    '$ ls -l /etc/valve',
    'HydroMax 3000',
    'Jane Whitney',
    'https://example.org/the/pump',
    'set_level(pump, 3);',
    '12.5',
  ])('%s may stay', async (text) => expect(await among(copied(text))).toEqual([]));
  test('one sentence of a pair', async () => {
    expect(
      await among('Clean the filter. Dry it with a cloth. = Reinigen Sie den Filter. Dry it with a cloth.'),
    ).toEqual(['untranslated']);
  });
  test('an older wording of the source is not blamed for its terms', async () => {
    expect(await among('Open the valve before you start. = Check the pump before you start.')).toEqual([
      'untranslated',
    ]);
  });
  test('in a script without spaces', async () => {
    expect(
      await checkLines('ja>en', ['ポンプを止めます。 = Stop the pump.', copied('安全弁をゆっくり開きます。')]),
    ).toEqual(['untranslated']);
  });
});

describe('translated in two ways', () => {
  const [usual, other] = ['Reinigen Sie den Filter monatlich.', 'Säubern Sie den Filter monatlich.'];
  const as = (target) => `Clean the filter every month. = ${target}`;
  test('only the rarer way is reported', async () => {
    expect(await among(as(other), as(usual), as(usual))).toEqual(['inconsistent']);
  });
  test('punctuation and case make no second way, and a label may differ', async () => {
    expect(await among(as(usual), as(usual.toUpperCase().replace('.', '!')), 'Open = Offen', 'Open = Öffnen')).toEqual(
      [],
    );
  });
  test('earlier documents set the standard', async () => {
    const memory = [{ source: 'Clean the filter every month.', target: usual }];
    expect(await checkLines('en>de', [as(other), as(other), as(usual)], [], { memory })).toEqual([
      'inconsistent',
      'inconsistent',
    ]);
  });
});
