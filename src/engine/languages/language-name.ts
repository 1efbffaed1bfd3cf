import { INTERFACE_LANGUAGE, UNKNOWN_LANGUAGE } from './language';

let names: Intl.DisplayNames | undefined;

export function languageName(code: string | undefined): string {
  if (!code || code === UNKNOWN_LANGUAGE) return 'Unknown language';
  try {
    names ??= new Intl.DisplayNames(INTERFACE_LANGUAGE, { type: 'language', languageDisplay: 'standard' });
    return names.of(code) ?? code;
  } catch {
    // Files carry codes such as `en_US`, which are not well formed.
    return code;
  }
}
