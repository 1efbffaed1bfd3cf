import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contentOf, paragraphsOf } from './testing/read';
import { usePrinter } from './testing/printer';

const printer = usePrinter();

const wordIn = (letters) => fc.string({ unit: fc.constantFrom(...letters), minLength: 2, maxLength: 9 });
const latin = wordIn('abdefghiklmnoprstuäéß');
const number = fc.integer({ min: 1, max: 40 }).map(String);
const wordsOf = (word, maxLength, minLength = 1) =>
  fc.array(word, { minLength, maxLength, size: 'max' }).map((words) => words.join(' '));
const sentence = (word) =>
  wordsOf(fc.oneof({ arbitrary: word, weight: 8 }, latin, number), 70, 4).map((text) => `${text}.`);

const table = fc.tuple(fc.integer({ min: 2, max: 4 }), fc.integer({ min: 2, max: 12 })).chain(([width, padding]) =>
  fc
    .array(fc.array(fc.oneof(number, wordsOf(latin, 5)), { minLength: width, maxLength: width }), {
      minLength: 2,
      maxLength: 25,
      size: 'max',
    })
    .map((rows) =>
      rows.map((cells) => `<tr>${cells.map((cell) => `<td style="padding: ${padding}px 9px">${cell}`).join('')}`),
    )
    .map((rows) => `<table>${rows.join('')}</table>`),
);
const block = fc.oneof(
  sentence(latin).map((text) => `<p>${text}</p>`),
  wordsOf(latin, 4).map((text) => `<h2>${text}</h2>`),
  table,
  fc
    .array(sentence(latin), { minLength: 2, maxLength: 4 })
    .map((texts) => `<div style="columns: 2; gap: 2em"><p>${texts.join('<p>')}</div>`),
  sentence(latin).map((text) => `<p style="font-size: 75%; border-top: 1px solid">${text}</p>`),
  sentence(wordIn('אבגדהוזחטילמנסעקרשת')).map((text) => `<p dir="rtl">${text}</p>`),
  sentence(wordIn('ابتجدرسشعفقكلمنهوي')).map((text) => `<p dir="rtl">${text}</p>`),
  wordsOf(latin, 2).map((text) => `<p style="writing-mode: vertical-rl; white-space: nowrap; margin: 1em">${text}</p>`),
);

const FURNITURE = {
  displayHeaderFooter: true,
  headerTemplate: '<p style="font-size: 9px; margin: 0 auto">PUMP MANUAL</p>',
  footerTemplate: '<p style="font-size: 9px; margin: 0 auto" class="pageNumber"></p>',
};

function missingWords(html, text) {
  const wordsIn = (prose) => prose.match(/[\p{L}\p{N}]+/gu) ?? [];
  const found = new Map();
  for (const word of wordsIn(text)) found.set(word, (found.get(word) ?? 0) + 1);
  return wordsIn(html.replace(/<[^>]*>/g, ' ')).filter(
    (word) => found.set(word, (found.get(word) ?? 0) - 1).get(word) < 0,
  );
}

test('every word of printed pages with tables, columns, notes and right-to-left lines is found again', async () => {
  const pages = fc.array(block, { minLength: 1, maxLength: 16, size: 'max' }).map((blocks) => blocks.join(''));
  const findsAll = fc.asyncProperty(
    pages,
    fc.constantFrom('serif', 'sans-serif'),
    fc.boolean(),
    async (html, font, hasHeads) => {
      const margin = { top: hasHeads ? 70 : 20, bottom: hasHeads ? 70 : 20, left: 40, right: 40 };
      const pdf = await printer.pdf(`<body style="font: 13px ${font}">${html}`, { margin, ...(hasHeads && FURNITURE) });
      expect(missingWords(html, await contentOf('a.pdf', pdf))).toEqual([]);
    },
  );
  await fc.assert(findsAll, { seed: 16, numRuns: 25, endOnFailure: true });
});

test.for([
  ['Hindi', 'ltr', ['परिसंचरण पंप चालू करें और तकनीशियन को बुलाएँ।']],
  ['Thai', 'ltr', ['เปิดน้ำก่อนเริ่มติดตั้งปั๊ม']],
  ['Arabic', 'rtl', ['لا تفتح صمام الأمان (طراز AB-12) قبل 30 دقيقة. '.repeat(4).trim(), 'أغلق الغطاء.']],
  ['Hebrew', 'rtl', ['סגרו את השסתום לפני הפעלת המשאבה. '.repeat(4).trim(), 'בדקו את המסנן.']],
])('printed %s keeps its letters and its paragraphs', async ([script, direction, paragraphs], { skip }) => {
  skip(!(await printer.hasFontFor(paragraphs[0][0])), `This machine has no ${script} font.`);
  const pdf = await printer.pdf(`<body dir="${direction}"><p>${paragraphs.join('<p>')}`);
  expect(await paragraphsOf('a.pdf', pdf)).toEqual(paragraphs);
});
