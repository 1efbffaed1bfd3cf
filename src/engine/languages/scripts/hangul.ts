const list = (words: string) => words.split(' ');

/** Particles, the plural suffix and forms of the copula, which are written on to a noun. */
const PARTICLES = new Set(
  list(
    '은 는 이 가 을 를 의 에 와 과 도 만 로 으로 나 이나 들 란 이란 에서 에게 에는 에도 에만 에서는 에서도 에서만 ' +
      '에서의 에의 로는 으로는 로도 으로도 로만 으로만 로의 으로의 로서 으로서 로써 으로써 로부터 으로부터 부터 까지 ' +
      '보다 처럼 마다 와는 과는 와의 과의 만을 만이 라는 이라는 라고 이라고 라면 이라면 라도 이라도 입니다 이다 이며 ' +
      '이고 이면 이므로 이지만 이거나 이어야 여야 인 일 인지 들은 들이 들을 들의 들에 들과 들로 들도 들에게 들에서',
  ),
);
const MAX_PARTICLE_LENGTH = 4;

/** The verbs "do", "become" and "cause", in any form, which turn the noun before them into a verb. */
const LIGHT_VERB =
  /^(?:[하했되됩됐]|합[니시]|시[키킵킬켜킨]|[한할함된될됨해돼]$|[한된]다|해[야서도주]|할[수지]|될[수지])/;

/** These end few nouns, so they come off even when the noun is never seen bare. */
const isUnmistakable = (particle: string) => particle.length > 1 || '을를는은에'.includes(particle);

export const isKoreanEnding = (part: string): boolean => PARTICLES.has(part) || LIGHT_VERB.test(part);

/** The ways to read a word as a noun and an ending, the longest ending first. */
function readings(word: string): [string, string][] {
  const found: [string, string][] = [];
  for (let cut = 1; cut < word.length; cut++) {
    const ending = word.slice(cut);
    const isParticle = ending.length <= MAX_PARTICLE_LENGTH && PARTICLES.has(ending);
    if (isParticle || (cut > 1 && LIGHT_VERB.test(ending))) found.push([word.slice(0, cut), ending]);
  }
  return found;
}

/** With how many endings, the empty one included, a string must be seen to count as a noun. One syllable often is by chance. */
const LEAST_VARIETY = { noun: 2, syllable: 4, wholeWord: 3 };
/** A word that is a noun as it stands is still cut if what remains has this many times its endings. */
const LEAD_OVER_WHOLE = 2;

/**
 * Takes particles and verb endings off Korean words. 결과 ends like a noun with 과 but is none, so the text decides:
 * an ending comes off when what remains is also seen with other endings, and more so than the whole word is.
 * It also comes off when what remains `isListed` as a word of general language, and the whole is not, or is a compound
 * of such words. There 도 stays, since it builds nouns too: 평면배치도.
 */
export function koreanSplitter(
  words: Iterable<string>,
  isListed: (word: string) => boolean,
): (word: string) => string[] {
  const endingCounts = new Map<string, number>();
  const count = (noun: string) => endingCounts.set(noun, (endingCounts.get(noun) ?? 0) + 1);
  for (const word of words) {
    count(word);
    for (const [noun] of readings(word)) count(noun);
  }
  const variety = (noun: string) => endingCounts.get(noun) ?? 0;

  const endsInListedWord = (word: string) => [...word.slice(1)].some((_, start) => isListed(word.slice(start)));
  const isCompound = (noun: string) => noun.length > 2 && (endsInListedWord(noun) || isListed(noun.slice(0, -1)));

  function comesOff(word: string, noun: string, ending: string): boolean {
    const isOnlyListedBare = isListed(noun) && !isListed(word);
    if (noun.length === 1) {
      const hasEndings = variety(noun) >= (isUnmistakable(ending) ? LEAST_VARIETY.noun : LEAST_VARIETY.syllable);
      if (isUnmistakable(ending)) return hasEndings || (isOnlyListedBare && ending.startsWith('에'));
      return hasEndings && (isOnlyListedBare || variety(word) < LEAST_VARIETY.wholeWord);
    }
    if (isUnmistakable(ending) || isOnlyListedBare) return true;
    if (ending !== '도' && isCompound(noun) && !endsInListedWord(word)) return true;
    return variety(word) >= LEAST_VARIETY.wholeWord
      ? variety(noun) > LEAD_OVER_WHOLE * variety(word)
      : variety(noun) >= LEAST_VARIETY.noun;
  }

  return (word) =>
    PARTICLES.has(word) ? [word] : (readings(word).find(([noun, ending]) => comesOff(word, noun, ending)) ?? [word]);
}
