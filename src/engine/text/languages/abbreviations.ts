/** Words, folded, whose full stop does not end a sentence. */
const ABBREVIATIONS: Record<string, string> = {
  en: 'mr mrs ms dr prof st mt vs cf fig figs eq sec ch vol pp approx dept gen gov hon rev jr sr viz resp',
  de: 'bzw ca vgl sog ggf evtl inkl exkl bspw dr prof hr fr st abb tab abs kap bd nr mio mrd zzgl engl geb',
  fr: 'mm mme mlle dr pr st ste cf ex fig chap vol env éd av',
  es: 'sr sra srta dr dra ud uds pág págs fig cap núm aprox ej',
  it: 'sig dott prof ing avv pag fig cap es cfr',
  pt: 'sr sra dr dra prof pág fig cap ex',
  nl: 'dhr mevr dr prof bijv blz fig nr ca resp',
  ru: 'рис табл стр см напр им ул проф',
  pl: 'np tzw tj rys tab str dr prof ul nr',
};

/** Words that are abbreviations only before a number, as in `No. 5`. */
const BEFORE_NUMBER = new Set('no nos nr art p para ref jan feb mar apr jun jul aug sep sept oct nov dec'.split(' '));

/** Languages that write ordinals as `3.` */
const ORDINAL_STOP = new Set('de da no nb nn fi et lv cs sk sl hr sr hu pl tr is'.split(' '));

export interface AbbreviationRules {
  readonly always: ReadonlySet<string>;
  readonly beforeNumber: ReadonlySet<string>;
  readonly hasOrdinalStop: boolean;
}

/** English abbreviations turn up in the technical texts of every language. */
export function abbreviationRules(language: string): AbbreviationRules {
  const own = Object.hasOwn(ABBREVIATIONS, language) ? ABBREVIATIONS[language] : ABBREVIATIONS.en;
  return { always: new Set(own.split(' ')), beforeNumber: BEFORE_NUMBER, hasOrdinalStop: ORDINAL_STOP.has(language) };
}
