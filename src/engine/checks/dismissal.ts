/** What the translator has waved through. It is keyed by text, so it holds in every later check. */
import type { Sides } from '../model/sides';
import { sliceSpan, type Span } from '../model/span';
import { type FindingKind, passageKey } from './finding';

/** A passage on one line, with marks that count from its start. */
export interface Quotation {
  readonly text: string;
  readonly marks: readonly Span[];
}

export interface Dismissable extends Sides<Quotation | null> {
  readonly kind: FindingKind;
  readonly term?: string;
}

export interface Dismissal {
  readonly kind: FindingKind;
  /** The term, the numbers, or else the source passage. */
  readonly subject: string;
  /** The two passages. Without them, every finding of this kind on the subject is dismissed. */
  readonly passages?: string;
}

const marked = (quotation: Quotation | null) =>
  quotation?.marks.map((mark) => sliceSpan(quotation.text, mark)).join(' ');
const keyOf = (quotation: Quotation | null) => passageKey(quotation?.text ?? '');

/** `always` takes in its like: the same term or numbers anywhere, or the same sentence however it is translated. */
export function dismissalOf({ kind, term, source, target }: Dismissable, reach: 'once' | 'always'): Dismissal {
  const subject = term ?? (kind === 'number' ? `${marked(source)} → ${marked(target)}` : keyOf(source));
  return reach === 'always' ? { kind, subject } : { kind, subject, passages: `${keyOf(source)} → ${keyOf(target)}` };
}

const nameOf = ({ kind, subject, passages }: Dismissal) => JSON.stringify([kind, subject, passages]);

const namesFor = (finding: Dismissable) => [dismissalOf(finding, 'once'), dismissalOf(finding, 'always')].map(nameOf);

export function dismissalTest(dismissals: readonly Dismissal[]): (finding: Dismissable) => boolean {
  const names = new Set(dismissals.map(nameOf));
  return (finding) => names.size > 0 && namesFor(finding).some((name) => names.has(name));
}

export function withoutDismissalsOf(finding: Dismissable, dismissals: readonly Dismissal[]): Dismissal[] {
  const names = namesFor(finding);
  return dismissals.filter((dismissal) => !names.includes(nameOf(dismissal)));
}
