import type { InputText } from '../model/text';
import { amongLookalikes } from './lookalikes';

/** The sample is this many stretches, spread evenly, so that a foreign preface or a licence does not decide. */
const STRETCHES = 40;
/** The detector reads about this much of what it is given. */
const STRETCH_LENGTH = 350;
/** A Chinese character, a kana or a Hangul syllable says about as much as this many Latin letters. */
const LETTERS_PER_CJK_CHARACTER = 3;
/** Manuals in every script quote English code, so another script wins with this share of the text. */
const MIN_NON_LATIN_SHARE = 0.2;
/** Japanese has at least this share of kana; Chinese has next to none. */
const MIN_KANA_SHARE = 0.1;
/** Untranslated passages and code are English, so another language wins with this share of the stretches. */
const MIN_NON_ENGLISH_SHARE = 0.35;

/** Common characters that only one of the two Chinese scripts uses. */
const SIMPLIFIED =
  /[这个们为来说国时会对于过发经现还没动样开关实点学与从将应无间问进种长电数据选择设项认务码输页档显单击区图标线语变错误类统组称编辑]/gu;
const TRADITIONAL =
  /[這個們為來說國時會對於過發經現還沒動樣開關實點學與從將應無間問進種長電數據選擇設項認務碼輸頁檔顯單擊區圖標線語變錯誤類統組稱編輯]/gu;

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

function sampleStretches(content: string): string[] {
  const stretches = Math.min(STRETCHES, Math.ceil(content.length / STRETCH_LENGTH));
  return Array.from({ length: stretches }, (_, k) => {
    const from = Math.floor((k * content.length) / stretches);
    return content.slice(from, from + STRETCH_LENGTH);
  });
}

function eastAsianLanguage(sample: string): string | undefined {
  const han = count(sample, /\p{sc=Han}/gu);
  const kana = count(sample, /[\p{sc=Hiragana}\p{sc=Katakana}]/gu);
  const hangul = count(sample, /\p{sc=Hangul}/gu);
  const characters = han + kana + hangul;
  const weight = LETTERS_PER_CJK_CHARACTER * characters;
  if (weight <= MIN_NON_LATIN_SHARE * (weight + count(sample, /\p{L}/gu) - characters)) return undefined;
  if (hangul > han + kana) return 'ko';
  if (kana >= MIN_KANA_SHARE * characters) return 'ja';
  return count(sample, TRADITIONAL) > count(sample, SIMPLIFIED) ? 'zh-Hant' : 'zh-Hans';
}

async function vote(stretches: readonly string[]): Promise<string> {
  const { eld } = await import('eld/extrasmall');
  const languages = stretches.map((stretch) => eld.detect(stretch).language).filter(Boolean);
  const votes = new Map<string, number>();
  for (const language of languages) votes.set(language, (votes.get(language) ?? 0) + 1);
  const ranked = [...votes].sort((a, b) => b[1] - a[1]);
  const rival = ranked.find(([language, won]) => language !== 'en' && won >= MIN_NON_ENGLISH_SHARE * languages.length);
  return amongLookalikes((rival ?? ranked[0])?.[0] ?? 'und', stretches.join(' '));
}

/** A BCP 47 tag, with the script for Chinese; "und" if the text gives nothing to go on. */
export async function detectLanguage(content: string): Promise<string> {
  const stretches = sampleStretches(content);
  const sample = stretches.join(' ');
  const letters = count(sample, /\p{L}/gu);
  if (letters === 0) return 'und';
  const isLatin = count(sample, /\p{sc=Latin}/gu) > (1 - MIN_NON_LATIN_SHARE) * letters;
  return (
    eastAsianLanguage(sample) ??
    vote(isLatin ? stretches : stretches.map((text) => text.replace(/\p{sc=Latin}+/gu, '')))
  );
}

/** A text in the language that the user set, or else the one detected. */
export const withLanguage = async (text: InputText): Promise<InputText & { readonly language: string }> => ({
  ...text,
  language: text.language ?? (await detectLanguage(text.content)),
});
