import { languageName } from '../ui/format';
import { Select } from '../ui/Select';

/** Any language works. These are the ones that can be chosen by hand, besides the one that was found. */
const LANGUAGES =
  'am ar az be bg bn ca cs da de el en es et eu fa fi fr ga gu he hi hr hu hy id is it ja ka km kn ko ku lo lt lv ml mr ms my nl no pa pl pt ro ru sk sl sq sr sv sw ta te th tl tr uk ur vi zh-Hans zh-Hant und'.split(
    ' ',
  );

export const languageOptions = (codes: Iterable<string>) =>
  [...new Set(codes)]
    .map((value) => ({ value, label: languageName(value) }))
    .sort((a, b) => a.label.localeCompare(b.label));

export function LanguageSelect({ value = 'und', onChange }: { value?: string; onChange: (language: string) => void }) {
  return <Select label="Language" value={value} options={languageOptions([value, ...LANGUAGES])} onChange={onChange} />;
}
