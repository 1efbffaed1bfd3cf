import { roundScore, type TextPair, type Writer } from './output';
import { element, TOOL, xmlDocument } from './xml';

export const writeAlignment: Writer<TextPair> = (pairs, { sourceLanguage, targetLanguage }) => {
  const header = {
    creationtool: TOOL.name,
    creationtoolversion: TOOL.version,
    segtype: 'sentence',
    'o-tmf': TOOL.name,
    adminlang: 'en',
    srclang: sourceLanguage,
    datatype: 'plaintext',
  };
  const variant = (language: string, text: string) =>
    element('tuv', { 'xml:lang': language }, [element('seg', {}, text)]);
  const units = pairs.map(({ source, target, confidence }) =>
    element('tu', {}, [
      element('prop', { type: 'x-confidence' }, String(roundScore(confidence))),
      variant(sourceLanguage, source),
      variant(targetLanguage, target),
    ]),
  );
  const root = element('tmx', { version: '1.4' }, [element('header', header, []), element('body', {}, units)]);
  return { contents: [xmlDocument(root)] };
};
