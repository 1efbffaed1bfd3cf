/** Languages that the detector does not know, and takes for a neighbour. Frequent words tell them apart. */
interface Lookalike {
  readonly language: string;
  readonly takenFor: readonly string[];
  readonly ownWords: string;
  /** What the neighbours write in their place. */
  readonly neighboursWords: string;
}

const LOOKALIKES: readonly Lookalike[] = [
  {
    language: 'gl',
    takenFor: ['es', 'pt'],
    ownWords: 'unha unhas dunha nunha cando tamén coa coas non xa moi máis súa',
    neighboursWords: 'una uma cuando quando también também com não ya já muy muito más mais su sua y el',
  },
  {
    language: 'af',
    takenFor: ['nl'],
    ownWords: 'nie vir hulle hierdie sal baie asook deur',
    neighboursWords: 'niet voor zij deze zal een zijn door',
  },
  {
    language: 'id',
    takenFor: ['ms'],
    ownWords: 'karena yaitu saja bahwa bisa setelah adalah tersebut berbeda pemerintah informasi dari',
    neighboursWords: 'kerana iaitu sahaja bahawa boleh selepas ialah sekiranya berbeza kerajaan maklumat daripada',
  },
];

/** The language of a sample that the detector has taken for `detected`. */
export function amongLookalikes(detected: string, sample: string): string {
  const lookalike = LOOKALIKES.find(({ takenFor }) => takenFor.includes(detected));
  if (!lookalike) return detected;
  const words = sample.toLowerCase().match(/\p{L}+/gu) ?? [];
  const timesUsed = (list: string) => {
    const listed = new Set(list.split(' '));
    return words.filter((word) => listed.has(word)).length;
  };
  return timesUsed(lookalike.ownWords) > timesUsed(lookalike.neighboursWords) ? lookalike.language : detected;
}
