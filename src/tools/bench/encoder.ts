import { withThreads } from '../../cli/threads';
import { cutIntoPieces } from '../../engine/encoder/pieces';
import { windowsOf } from '../../engine/encoder/word-vectors';
import { SIDES } from '../../engine/model/sides';
import { encodeSentences, vocabularyOf } from '../../jobs/encode';
import type { LanguageModel } from '../../jobs/language-model';
import { buildSample } from '../site/samples';

const SENTENCES_A_SIDE = 200;
/** Enough to have every thread load the layers, and the kernel compiled with care. */
const WARM_UP_SENTENCES = 50;

/** How many pieces a second the language model reads of the Japanese sample, on one thread and on all. */
export async function benchEncoder(model: LanguageModel) {
  const sample = await buildSample('ja');
  const sentences = SIDES.flatMap((side) => sample[side].split('\n\n', SENTENCES_A_SIDE)).map((text) => ({
    text,
    words: [{ from: 0, to: text.length }],
  }));
  const vocabulary = await vocabularyOf(model);
  const pieces = sentences
    .flatMap(({ text }) => windowsOf(cutIntoPieces(vocabulary, text), model.shape.positions))
    .flat().length;

  const measure = (count?: number) =>
    withThreads(count, async (threads) => {
      await encodeSentences(sentences.slice(0, WARM_UP_SENTENCES), { model, threads });
      const [start, usage] = [performance.now(), process.cpuUsage()];
      await encodeSentences(sentences, { model, threads });
      const { user, system } = process.cpuUsage(usage);
      return {
        threads: threads.count,
        bySecond: pieces / ((performance.now() - start) / 1e3),
        byProcessorSecond: pieces / ((user + system) / 1e6),
      };
    });
  return { pieces, runs: [await measure(1), await measure()] };
}
