import { FONT, type Mark, type Picture, rectangle, type ShadeMark } from './picture';
import { PRINT_COLOURS, type Sheet, TITLE } from './sheet';

/** Shades are rounded to this many, so that runs of cells become one shape and the file stays small. */
const SHADE_LEVELS = 10;

const escapeXml = (text: string) =>
  text.replace(/\p{Cc}/gu, ' ').replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function element(name: string, attributes: Record<string, string | number | undefined>, content = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${value}"`,
  );
  return `<${name}${written.join('')}>${content}</${name}>`;
}

function shadesMarkup({ shades, columns, box, fill, opacity }: ShadeMark): string {
  const levels = shades.map((shade) => Math.round((shade * SHADE_LEVELS) / 255));
  const paths = Array<string>(SHADE_LEVELS + 1).fill('');
  for (let cell = 0, run; cell < levels.length; cell += run) {
    for (run = 1; (cell + run) % columns > 0 && levels[cell + run] === levels[cell];) run++;
    if (levels[cell]) paths[levels[cell]] += `M${cell % columns} ${Math.floor(cell / columns)}h${run}v1h-${run}z`;
  }
  const scale = `${box.width / columns} ${(box.height * columns) / shades.length}`;
  return element(
    'g',
    {
      transform: `translate(${box.left} ${box.top}) scale(${scale})`,
      fill: PRINT_COLOURS[fill],
      opacity,
      'shape-rendering': 'crispEdges',
    },
    paths.map((d, level) => d && element('path', { d, opacity: level / SHADE_LEVELS })).join(''),
  );
}

function markupOf(mark: Mark): string {
  if ('shades' in mark) return shadesMarkup(mark);
  if ('text' in mark) {
    const transform = `translate(${mark.x} ${mark.y})${mark.upright ? ' rotate(-90)' : ''}`;
    return element('text', { transform, dy: '0.35em', 'text-anchor': mark.anchor }, escapeXml(mark.text));
  }
  return element('path', {
    d: mark.path,
    fill: mark.fill ? PRINT_COLOURS[mark.fill] : 'none',
    stroke: mark.stroke && PRINT_COLOURS[mark.stroke],
    'stroke-width': mark.lineWidth,
    'stroke-dasharray': mark.dash?.join(' '),
    opacity: mark.opacity,
  });
}

function pictureMarkup({ area, data, surround }: Picture, id: string): string {
  return [
    element('clipPath', { id }, element('path', { d: rectangle(area) })),
    ...surround.map(markupOf),
    element('g', { 'clip-path': `url(#${id})`, 'stroke-linejoin': 'round' }, data.map(markupOf).join('\n')),
  ].join('\n');
}

export function svgOf({ title, width, height, parts }: Sheet): string {
  const { x, y, fontSize, fontWeight } = TITLE;
  const content = [
    element('title', {}, escapeXml(title)),
    element('rect', { width, height, fill: PRINT_COLOURS.surface }),
    element('text', { x, y, 'font-size': fontSize, 'font-weight': fontWeight }, escapeXml(title)),
    ...parts.map(({ top, picture }, k) =>
      element('g', { transform: `translate(0 ${top})` }, pictureMarkup(picture, `area-${k}`)),
    ),
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': FONT.family,
    'font-size': FONT.size,
    fill: PRINT_COLOURS.ink,
  };
  return element('svg', attributes, content.join('\n'));
}
