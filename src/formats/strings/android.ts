import { childrenNamed, forEachElement, textOf } from '../containers/xml';
import type { KeyedString, OpenFile } from '../file';
import { unescape } from './escapes';

/** A value that only points to another resource. */
const REFERENCE = /^\s*[@?](\w+:)?\w+\/[\w.]+\s*$/;
const BARE_QUOTES = /(\\.)|"/g;

/** Strings, the items of arrays, and plurals by their quantity. */
export function readStrings(file: OpenFile): KeyedString[] {
  const strings: KeyedString[] = [];
  forEachElement(file, ['string', 'string-array', 'plurals'], (resource) => {
    const { name = '', product = '', translatable } = resource.attributes;
    const items = resource.name === 'string' ? [resource] : childrenNamed(resource, 'item');
    items.forEach((item, k) => {
      const text = textOf(item, (inner) => (inner.name === 'br' ? '\n' : undefined));
      if (translatable === 'false' || REFERENCE.test(text)) return file.leaveOut('untranslatable string');
      const key = [resource.name, name, product, item.attributes.quantity ?? k].join('/');
      strings.push({ key, text: unescape(text.replace(BARE_QUOTES, '$1')) });
    });
  });
  return strings;
}
