import { primaryLanguage } from '../model/text';

/** The words by which a language defines a term, as alternatives of a regular expression. */
export interface DefinitionCues {
  /** The term follows: `… is called`. */
  readonly before?: string;
  /** The term stands before: `means …`. */
  readonly after?: string;
  /** The same, but only after a term that opens its sentence: `is a …`. */
  readonly copula?: string;
}

const NORWEGIAN: DefinitionCues = {
  before: 'kalles|kalt|såkalte?|betegnes som|kjent som',
  after: 'betyr|defineres som|menes',
  copula: 'er (?:en|et|ei)',
};

const CUES: Readonly<Partial<Record<string, DefinitionCues>>> = {
  ar: { before: '[يت]سمى|[يت]عرف باسم|يقصد ب', after: '[يت]عني', copula: 'هو|هي' },
  cs: {
    before: 'nazývá(?:me)?(?: se)?|nazývají|(?:tak)?zvan[ýáé]|tzv\\.|dále jen',
    after: 'se rozumí|znamená|(?:je|jsou) definován[aoy]? jako',
    copula: 'je|jsou',
  },
  da: {
    before: 'kaldes|kaldet|såkaldte?|benævnes?|benævnt',
    after: 'betyder|defineres som|forstås',
    copula: 'er (?:en|et)',
  },
  de: {
    before: 'so ?genannte[mnrs]?|sog\\.|nennt man|heißt|spricht man von|bezeichnet man als|der (?:Begriff|Ausdruck)',
    after: 'genannt|bezeichnet|bedeutet|versteht man|(?:ist|sind|wird) definiert als|im Sinne diese[rs]',
    copula: 'ist (?:eine?|der|die|das)|sind',
  },
  el: { before: 'ονομάζεται|ονομάζονται|καλείται|λέγεται', after: 'σημαίνει|νοείται|ορίζεται ως', copula: 'είναι' },
  en: {
    before: 'called|known as|termed|referred to as|we (?:call|define)|the term|hereinafter|definition of',
    after: 'means|shall mean|(?:is|are) defined (?:as|to be|by)|refers to|denotes|stands for|states that',
    copula: 'is (?:an?|the)',
  },
  es: {
    before:
      '(?:se )?(?:llaman?|denominan?)|(?:llamad|denominad)[oa]s?|conoc(?:en?|id[oa]s?) como|(?:definimos|llamamos)|el término|se entiende por|se entenderá por|el nombre de|definición de',
    after: 'significa|se definen? como|se refiere a|establece que',
    copula: 'es (?:una?|el|la)',
  },
  fi: { before: 'kutsutaan|nimitetään|ns\\.|niin sanottu|jäljempänä', after: 'tarkoitetaan|tarkoittaa', copula: 'on' },
  fr: {
    before:
      '(?:appelée?s?|dénommée?s?|nommée?s?|appelle|appellent|dite?s)|on entend par|le terme|sous le nom de|on parle de',
    after: "désigne|signifie|s[’']entend|se définit comme|est définie? comme",
    copula: 'est (?:une?|le|la)',
  },
  he: { before: 'נקראת?|מכונה|להלן', after: 'פירושו|משמעו|מוגדרת?', copula: 'הוא|היא' },
  hi: { after: 'कहते हैं|कहा जाता है|कहलात[ाीे]|का अर्थ|से अभिप्रेत' },
  id: {
    before: 'disebut|dinamakan|dikenal sebagai|dimaksud dengan',
    after: 'berarti|didefinisikan sebagai',
    copula: 'adalah|merupakan',
  },
  it: {
    before: '(?:chiamat|denominat|cosiddett|dett)[oaie]|si (?:chiama|definisce)|not[oa] come|si intende per|il termine',
    after: 'significa|si intende|è definit[oa] come',
    copula: 'è (?:un[oa]?|il|la|lo)',
  },
  ja: {
    before: 'いわゆる',
    after: 'とは(?!いえ|限|異)|と(?:いう|いいます|言う|言います|称する)(?=[。）)])|と呼[ばびぶん]',
  },
  ko: { before: '이른바|소위|이하', after: '이?란|이?라고? (?:한다|합니다|부른다|부릅니다)' },
  nb: NORWEGIAN,
  nl: {
    before: 'zogenaamde?|zogenoemde?|zgn\\.|noemen we|noemt men|heet|verstaan onder|de term|hierna(?: te noemen)?',
    after: 'genoemd|betekent|wordt verstaan|wordt gedefinieerd als',
    copula: 'is (?:een|de|het)',
  },
  no: NORWEGIAN,
  pl: {
    before:
      'nazywa(?:my|ją| się|n[aey]|n[aey] (?:jest|są)|ego|ej|ą|ych)|zwan(?:[aeyą]|ego|ej|ych|ym)(?: dalej)?|tzw\\.|mianem|nazwę',
    after: 'oznacza|definiuje(?:my| się) jako|rozumie się',
    copula: 'to|jest to|jest',
  },
  pt: {
    before:
      '(?:chamad|denominad|designad)[oa]s?(?: de| por)?|(?:chama|denomina)-se|conhecid[oa]s? como|entende-se por|o termo',
    after: 'significa|é definid[oa] como|refere-se a',
    copula: 'é (?:uma?|o|a)',
  },
  ro: {
    before: '(?:de)?numit[ăe]?|se numește|se numesc',
    after: 'înseamnă|se definește ca|reprezintă',
    copula: 'este (?:un|o)',
  },
  ru: {
    before: 'называ(?:ется|ются|ют|ем(?:ый|ая|ое|ые|ого|ой|ых))|далее [—–-]',
    after: '[—–] это|означает|определяется как|понимается',
    copula: '[—–]|представляет собой',
  },
  sv: { before: 'kallas|kallade?|benämns|s\\.k\\.', after: 'betyder|avses|definieras som', copula: 'är (?:en|ett)' },
  tr: { after: 'denir|denilir|adı verilir|olarak (?:adlandırılır|tanımlanır)' },
  uk: { before: 'назива(?:ється|ються|ють)|так зван(?:ий|а|е|і)|далі [—–-]', after: '[—–] це|означає', copula: '[—–]' },
  zh: {
    before: '[稱称][為为作之]|[簡简統统下][稱称]|所[謂谓稱称]|叫[做作]',
    after: '是指|[係系]指|指的是|定[義义][為为]',
    copula: '是一[種种個个項项]',
  },
};

/** Without cues, only quotation marks and layout show a definition. */
export const definitionCuesOf = (language: string): DefinitionCues => CUES[primaryLanguage(language)] ?? {};
