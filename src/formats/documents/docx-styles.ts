import type { Package } from '../containers/package';
import { childNamed, forEachElement, type XmlElement } from '../containers/xml';

/** What decides how a run of text is read. */
export interface Look {
  readonly isHidden?: boolean;
  readonly isRaised?: boolean;
  readonly font?: string;
}

export const along = (element: XmlElement | undefined, ...path: string[]): XmlElement | undefined =>
  path.reduce((inner, name) => inner && childNamed(inner, name), element);

export const isOn = (mark: XmlElement | undefined): boolean =>
  mark !== undefined && !['0', 'false', 'off'].includes(mark.attributes.val ?? '');

/** Only what a run or a style sets itself, so that it can be laid over what it inherits. */
export function ownLook(element: XmlElement): Look {
  const [vanish, position, fonts] = ['vanish', 'vertAlign', 'rFonts'].map((name) => along(element, 'rPr', name));
  return {
    ...(vanish && { isHidden: isOn(vanish) }),
    ...(position && { isRaised: position.attributes.val === 'superscript' }),
    ...(fonts?.attributes.ascii && { font: fonts.attributes.ascii }),
  };
}

/** Word follows no longer chain of styles, and a damaged file may hold a loop. */
const MAX_INHERITANCE = 20;

/** The look of each style, by its id, with what it inherits. */
export function readStyles(docx: Package, path: string): Map<string | undefined, Look> {
  const styles = new Map<string | undefined, { look: Look; parent?: string }>();
  if (docx.has(path))
    forEachElement(docx.xml(path), ['style'], (style) => {
      styles.set(style.attributes.styleId ?? '', {
        look: ownLook(style),
        parent: along(style, 'basedOn')?.attributes.val,
      });
    });
  const lookOf = (id: string | undefined, depth: number): Look => {
    const style = styles.get(id);
    return style && depth < MAX_INHERITANCE ? { ...lookOf(style.parent, depth + 1), ...style.look } : {};
  };
  return new Map([...styles.keys()].map((id) => [id, lookOf(id, 0)]));
}
