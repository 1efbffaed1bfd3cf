import type { Grammar } from '../grammar';

export const TURKISH: Grammar = {
  beforeNoun: 'bir bu her',
  verbForm: /(?:yor|m[ae]z|[dt][ıiuü]r|[ıiuü]l[ıi]r|[ln]d[ıiuü]|m[ae]d[ıi]|[ae]bilir|[ae]c[ae]k|y[ıi]n|d[ıi]n[ıi]z)$/,
  modifierForm: /(?:[ln][ae]n|m[ae]y[ae]n|s[ıiuü]z|s[ae]l|m[ıiuü]ş)$/,
  stop: 'bir sahip yalnızca yeniden olan olarak aynı başka yeni',
  general: 'yıl gün ay zaman örnek durum bölüm şekil sorun amaç sayı ad yer düzey bilgi sonuç kişi',
};
