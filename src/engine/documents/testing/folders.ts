import { joinWithSpans } from '../../../jobs/files/report';
import { tokenize } from '../../text/tokenize';

/** One side from its documents' contents: a list, or an object by file name. */
export function folder(language, files) {
  const { content, spans } = joinWithSpans(Object.values(files));
  const names = Object.keys(files).map((key) =>
    Array.isArray(files) ? `${language}-${language.repeat(Number(key) + 2)}` : key,
  );
  return { name: language, language, content, documents: spans.map((span, k) => ({ ...span, name: names[k] })) };
}

export const tokenizedFolder = (language, files) => tokenize(folder(language, files));

export const contentsOf = ({ content, documents }) => documents.map(({ from, to }) => content.slice(from, to));
