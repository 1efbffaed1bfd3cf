import { DEFAULTS, type Language, listed } from './language';

export const vietnamese: Language = {
  ...DEFAULTS,
  functionWords:
    listed(`bạn bị bởi các cái cho có của cũng đã đang để đến đó được hay hoặc khi là mà mỗi một này nếu như
    nhưng những rằng rất sẽ thì trong và vào vì với`),
  adjectivesFollow: true,
  numbers: { speller: () => import('n2words/vi-VN') },
};
