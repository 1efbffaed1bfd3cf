const words = (list) => list.split(', ').map((pair) => pair.split(':'));

/** Each term, and the everyday words that surround it. */
const SUBJECTS = [
  ['pump:水泵', 'water:清水, pressure:壓力, pipe:管道, flow:流量, tank:容器'],
  ['battery:電池', 'voltage:電壓, current:電流, cable:電纜, energy:能量, heat:熱量'],
  ['invoice:發票', 'price:價格, customer:客戶, payment:付款, bank:銀行, amount:金額'],
  ['printer:打印機', 'paper:紙張, ink:墨水, colour:顏色, page:頁面, image:影像'],
  ['engine:引擎', 'fuel:燃料, speed:速度, noise:噪音, piston:活塞, smoke:煙霧'],
].map(([term, neighbours]) => ({ term: term.split(':'), neighbours: words(neighbours) }));

const entry = ([source, target]) => ({ source, target });
export const TERMS = SUBJECTS.map(({ term }) => entry(term));
export const SEEDS = SUBJECTS.flatMap(({ neighbours }) => neighbours.map(entry));

const FRAMES = [
  ['The % has the % and the % with the %.', 'If the % is in the %, the % is under the %.'],
  ['%的%與%在%中。', '若%在%中，則%是%。'],
];

function write(side, seed) {
  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
  const line = () => {
    const { term, neighbours } = pick(SUBJECTS);
    const slots = [pick(neighbours), term, pick(neighbours), pick(pick(SUBJECTS).neighbours)];
    return pick(FRAMES[side]).replace(/%/g, () => slots.shift()[side]);
  };
  return Array.from({ length: 200 }, line).join('\n\n');
}

/** An English and a Chinese text on the same five subjects. No sentence of one translates a sentence of the other. */
export const SUBJECT_TEXTS = {
  source: { name: 'english.txt', language: 'en', content: write(0, 1) },
  target: { name: 'chinese.txt', language: 'zh-Hant', content: write(1, 2024) },
};
