import { isHiragana } from '../../model/characters';
import { isKoreanEnding } from './korean';

/** The library's lists for these languages hold many nouns or parts of nouns, or, for Greek, lack the accents. */
const OWN_LISTS: Record<string, string> = {
  en:
    'a an the this that these those each every any some no all both either neither another such of in on at to for ' +
    'from by with without within into onto over under about between among through during before after above below ' +
    'against across upon per via as than and or but nor if unless whether because although though while when where ' +
    'which who whom whose what how why so then also not only very too just there here i me my we us our you your he ' +
    'him his she her it its they them their is are was were be been being am do does did has have had having can ' +
    'could may might must shall should will would cannot s t ll ve d don doesn isn',
  de:
    'der die das des dem den ein eine einer eines einem einen kein keine keiner keinen dieser diese dieses diesem ' +
    'diesen jeder jede jedes jedem jeden alle allen aller in im ins an am auf aus bei beim mit nach von vom vor zu zum ' +
    'zur für über unter durch gegen ohne um bis zwischen als wie und oder aber sondern denn dass daß ob wenn weil da ' +
    'dann so auch nur nicht noch hier dort ich du er sie es wir ihr ihm ihn ihnen ihre ihrer ihrem ihren ihres sein ' +
    'seine seiner seinem seinen sich man ist sind war waren wird werden wurde wurden worden hat haben hatte kann ' +
    'können muss müssen soll sollen welche welcher welches deren dessen',
  el:
    'ο η το οι τα του της των τον την τη τους τις ένας μια μία ένα έναν ενός μιας σε στο στη στην στον στα στους στις ' +
    'στου στης στων από για με προς ως κατά μετά πριν χωρίς μεταξύ μέχρι και κι ή αλλά αν εάν όταν ότι πως που όπως ' +
    'όπου ώστε ενώ να θα δεν μην είναι ήταν έχει έχουν μπορεί μπορείτε μπορούν πρέπει αυτός αυτή αυτό αυτοί αυτές αυτά ' +
    'αυτού αυτής αυτών αυτόν αυτήν αυτούς οποίος οποία οποίο οποίες οποίου σας μας κάθε επίσης μόνο εδώ',
  vi:
    'bạn bị bởi các cái cho có của cũng đã đang để đến đó được hay hoặc khi là mà mỗi một này nếu như nhưng những rằng ' +
    'rất sẽ thì trong và vào vì với',
  zh:
    '的 之 了 着 著 和 与 與 及 以及 或 或者 或是 并 並 而 且 但 但是 在 于 於 从 從 向 对 對 把 被 将 將 为 為 以 由 ' +
    '是 就 都 也 又 还 還 则 則 所 等 其 该 該 此 这 這 那 这些 這些 这个 這個 某 各 每 个 個 一个 一個 一 些 中 您 你 ' +
    '我 他 她 它 们 們 我们 我們 他们 他們 会 會 可 可以 能 要 请 請 如果 若 时 時 来 來 已 有 吗 嗎 呢 至 到 亦 中的 ' +
    '方面 由於 由于 根據 根据 按照 透過 通過 通过 包括 以便 以上 以下 其中 其他 有關 有关 對於 对于 關於 关于 因此 ' +
    '因為 因为 然後 然后 之後 之后 以後 就是 就會 則會 將會 並且 并且 是否 作為 作为 此外 同時 同时 例如 仍 須 须 應 ' +
    '应 與其 及其 或其 的話 时候 時候 一項 一種 一种 一次 若要 如需 如要 為了 为了 必須 必须 應該 应该 已經 已经 也可以 ' +
    '只能 只要 即可 即使 雖然 虽然 所以 而且 以免 不是 具有',
  ja: '等 及び 又は 並びに 場合 的な 中 為 際 各 及 に対して に対する に関する に関して',
  ko: '및 또는 그리고 그러나 이 그 저 수 것 등 때 경우 대한 대해 위해 위한 있는 있습니다 없습니다 모든 각',
};

/** Malay takes the Indonesian list, since its own is one of frequent words of every kind. */
const LIBRARY_CODES: Record<string, string> = Object.fromEntries(
  (
    'af:afr ar:ara bg:bul bn:ben br:bre ca:cat cs:ces da:dan eo:epo es:spa et:est eu:eus fa:fas fi:fin fr:fra ' +
    'ga:gle gl:glg gu:guj he:heb hi:hin hr:hrv hu:hun hy:hye id:ind it:ita la:lat lt:lit lv:lav mr:mar ms:ind my:mya ' +
    'nb:nob nl:nld no:nob pl:pol pt:por ro:ron ru:rus sk:slk sl:slv sv:swe sw:swa th:tha tl:tgl tr:tur uk:ukr ur:urd'
  )
    .split(' ')
    .map((pair) => pair.split(':')),
);

/** Nouns and adjectives of place, order and size that the library lists. They are parts of terms. */
const WRONGLY_LISTED: Record<string, string> = {
  cs: 'den dobrý další nové nový nula pravé první',
  hu: 'bal balra cikk cikkek első előző egész jobb jobbra jó következő nagy teljes új utolsó',
  sv: 'beslut dag dagar del delen enkel enkelt första hög höger liten nästa ny nya nytt sista stor stora vänster',
};

/** Empty for a language that has no list. */
export async function loadFunctionWords(language: string): Promise<ReadonlySet<string>> {
  if (Object.hasOwn(OWN_LISTS, language)) return new Set(OWN_LISTS[language].split(' '));
  if (!Object.hasOwn(LIBRARY_CODES, language)) return new Set();
  const lists: Record<string, unknown> = await import('stopword');
  const contentWords = Object.hasOwn(WRONGLY_LISTED, language) ? WRONGLY_LISTED[language].split(' ') : [];
  return new Set((lists[LIBRARY_CODES[language]] as string[]).filter((word) => !contentWords.includes(word)));
}

/** Japanese grammar is written in hiragana and Korean grammar in endings, which no list could hold in full. */
export function isGrammatical(word: string, language: string): boolean {
  if (language === 'ja') return isHiragana(word);
  return language === 'ko' && isKoreanEnding(word) && !/^(?:하[위단나드이]|일$)/.test(word);
}
