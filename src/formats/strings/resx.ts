import { childNamed, forEachElement, textOf } from '../containers/xml';
import type { KeyedString, OpenFile } from '../file';
import { withoutAccessKey } from '../records/po';

/** .NET's resources. Those with a type are pictures or sizes, and names that start with >> are a form's wiring. */
export function readStrings(file: OpenFile): KeyedString[] {
  const strings: KeyedString[] = [];
  forEachElement(file, ['data'], (data) => {
    const { name = '', type = 'System.String', mimetype } = data.attributes;
    if (mimetype || !type.startsWith('System.String') || name.startsWith('>>')) return;
    file.leaveOut('comment', Number(textOf(childNamed(data, 'comment')) !== ''));
    const text = textOf(childNamed(data, 'value'));
    strings.push({ key: name, text: text.includes('&') ? withoutAccessKey(text, '') : text });
  });
  return strings;
}
