/** English and Turkish, for which Termwarp has no dictionary. Each term occurs once, so counting cannot find it. */
export const SHORT_JOB = [
  ['Read this leaflet carefully before you start work.', 'İşe başlamadan önce bu broşürü dikkatle okuyun.'],
  ['The factory has a new fire alarm on every floor.', 'Fabrikanın her katında yeni bir yangın alarmı vardır.'],
  ['Workers must wear a helmet in the warehouse.', 'İşçiler depoda kask takmak zorundadır.'],
  ['Call a doctor at once if anybody is injured.', 'Birisi yaralanırsa hemen bir doktor çağırın.'],
  ['Do not drink cold water from the tanks behind the building.', 'Binanın arkasındaki tanklardan soğuk su içmeyin.'],
  ['The manager sends a monthly report to the owners.', 'Müdür, sahiplere aylık rapor gönderir.'],
  ['Never use electricity with wet hands.', 'Islak ellerle asla elektrik kullanmayın.'],
  ['Our machines burn natural gas during the winter.', 'Makinelerimiz kış boyunca doğal gaz yakar.'],
  ['Every visitor receives a key at the entrance.', 'Her ziyaretçi girişte bir anahtar alır.'],
  ['You will find fresh bread in the kitchen every morning.', 'Her sabah mutfakta taze ekmek bulacaksınız.'],
  [
    'Loud machines can cause headache after a few hours.',
    'Gürültülü makineler birkaç saat sonra baş ağrısı yapabilir.',
  ],
  ['The company pays health insurance for all its employees.', 'Şirket tüm çalışanları için sağlık sigortası öder.'],
];

export const TERMS_SEEN_ONCE = {
  helmet: 'kask',
  'fire alarm': 'yangın alarmı',
  'cold water': 'soğuk su',
  'monthly report': 'aylık rapor',
  'natural gas': 'doğal gaz',
  key: 'anahtar',
  'fresh bread': 'taze ekmek',
  'health insurance': 'sağlık sigortası',
};
