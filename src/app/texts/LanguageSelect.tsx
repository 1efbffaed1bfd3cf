import { languageName } from '../../engine/languages/language-name';
import { LANGUAGE_TAGS } from '../../engine/languages';
import { Select } from '../ui/Select';

export const languageOptions = (codes: Iterable<string>) =>
  [...new Set(codes)]
    .map((value) => ({ value, label: languageName(value) }))
    .sort((a, b) => a.label.localeCompare(b.label));

export function LanguageSelect({ value = 'und', onChange }: { value?: string; onChange: (language: string) => void }) {
  return (
    <Select label="Language" value={value} options={languageOptions([value, ...LANGUAGE_TAGS])} onChange={onChange} />
  );
}
