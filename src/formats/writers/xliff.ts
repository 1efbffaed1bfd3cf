import { roundScore, type TextPair, type Writer } from './output';
import { element, TOOL, xmlDocument } from './xml';

/** Version 1.2, which more tools read than 2.x. */
export const writeAlignment: Writer<TextPair> = (pairs, { sourceLanguage, targetLanguage }) => {
  const units = pairs.map(({ source, target, confidence }, k) =>
    element('trans-unit', { id: String(k + 1) }, [
      element('source', {}, source),
      element('target', { state: 'translated' }, target),
      element('note', { from: TOOL.name }, `Confidence: ${roundScore(confidence)}`),
    ]),
  );
  const languages = { 'source-language': sourceLanguage, 'target-language': targetLanguage };
  const file = element('file', { original: 'alignment', datatype: 'plaintext', ...languages }, [
    element('body', {}, units),
  ]);
  const root = element('xliff', { version: '1.2', xmlns: 'urn:oasis:names:tc:xliff:document:1.2' }, [file]);
  return { contents: [xmlDocument(root)] };
};
