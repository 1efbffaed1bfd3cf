import { expect, test } from 'vitest';
import { detectLanguage } from './detect';

const ENGLISH = 'Switch off the power before you check the transformer, and make sure that the terminal is earthed. ';
const GERMAN = 'Schalten Sie den Strom aus, bevor Sie den Transformator prüfen, und erden Sie die Klemme. ';
const CODE = 'const transformer = await loadTransformer({ voltage: 230, earthed: true });\n';

test.each([
  ['en', ENGLISH],
  ['de', GERMAN],
  ['gl', 'Non abra a tapa cando a máquina estea quente, e chame tamén a unha persoa do servizo.'],
  ['es', 'No abra la tapa cuando la máquina esté caliente, y llame también a una persona del servicio.'],
  ['pt', 'Não abra a tampa quando a máquina estiver quente, e chame também uma pessoa do serviço.'],
  ['id', 'Jangan membuka tutup mesin karena masih panas. Anda bisa membukanya setelah mesin dingin.'],
  ['ms', 'Jangan buka penutup mesin kerana masih panas. Anda boleh membukanya selepas mesin sejuk.'],
  ['ru', `${CODE}Перед проверкой трансформатора обязательно отключите питание.`],
  ['ja', `${CODE}変圧器を点検する前に電源を切ります。`],
  ['zh-Hans', `${CODE}检查变压器之前，请务必切断电源。`],
  ['zh-Hant', `${CODE}檢查變壓器之前，請務必切斷電源。`],
  ['ko', `${CODE}변압기를 점검하기 전에 전원을 끄십시오.`],
  ['und', '12 + 34 = 46'],
  ['und', ''],
])('finds %s', async (language, text) => expect(await detectLanguage(text)).toBe(language));

test('a preface or a quotation does not decide', async () => {
  expect(await detectLanguage(ENGLISH.repeat(100) + GERMAN.repeat(400))).toBe('de');
  expect(await detectLanguage(`${ENGLISH.repeat(3)}変圧器です。`)).toBe('en');
});
