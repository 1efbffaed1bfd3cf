/** What the capitals and digits in a word say of it. */
import { isAcronym } from '../text/acronyms';

/** Capitals with digits or hyphens, and a few small letters between: `SARS-CoV-2`, `HbA1c`, `mRNA`, `NT-proBNP`. */
const SHORT_FORM = /^(?=.*\p{Lu}.*[\p{Lu}\d])(?!.*\p{Ll}{3}(?!\p{Lu}{2}))[\p{LC}\d-]{2,12}$/u;
/** `max_size`, `getElement`, `ValueError`. */
const CODE_NAME = /_|\p{Ll}{2}\p{Lu}(?:\p{Ll}|$)/u;
/** `XR-200`, `M8x20`, `N1.122`; but not `COVID-19` or `CO2`. */
const PART_NUMBER = /^[A-Za-z]{1,4}[-/]?\d{3}|^\p{Lu}\d+[-x.]\d/u;

export const isCodeName = (written: string): boolean => CODE_NAME.test(written) && !isAcronym(written);

export const isIdentifier = (word: string): boolean => isCodeName(word) || PART_NUMBER.test(word);

export const isAbbreviation = (word: string): boolean =>
  isAcronym(word) || (SHORT_FORM.test(word) && !isIdentifier(word));
