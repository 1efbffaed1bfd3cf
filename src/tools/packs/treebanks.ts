import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A row of a CoNLL-U file. */
export interface TreebankWord {
  readonly form: string;
  readonly lemma: string;
  /** The universal part of speech, such as `NOUN`. */
  readonly part: string;
  readonly ownTag: string;
  readonly features: Partial<Record<string, string>>;
  /** The index of the word that it depends on, and how. */
  readonly head: number;
  readonly relation: string;
  /** Where it stands in the sentence. The words of a contraction, such as French `du`, share one place. */
  readonly from: number;
  readonly to: number;
}

export interface Sentence {
  readonly text: string;
  readonly words: readonly TreebankWord[];
}

export function parseSentence(block: string): Sentence {
  const words: TreebankWord[] = [];
  let [text, from, to, writtenUpTo] = ['', 0, 0, 0];
  for (const line of block.normalize('NFC').split('\n')) {
    const [id, form, lemma, part, ownTag, features, head, relation, , notes] = line.split('\t');
    if (!/^\d+(?:-\d+)?$/.test(id)) continue;
    const [first, last = first] = id.split('-').map(Number);
    if (first > writtenUpTo) {
      [from, to, writtenUpTo] = [text.length, text.length + form.length, last];
      text += notes.includes('SpaceAfter=No') ? form : `${form} `;
    }
    if (first !== last) continue;
    const pairs = features.split('|').map((feature) => feature.split('='));
    words.push({
      form,
      // The Japanese lemmas have UniDic's one spelling for each word, 有る for ある. The written one stands in the notes.
      lemma: /UnidicInfo=(?:[^,]*,){3}([^,]+)/.exec(notes)?.[1] ?? lemma,
      part,
      ownTag,
      features: Object.fromEntries(pairs),
      head: Number(head) - 1,
      relation,
      from,
      to,
    });
  }
  return { text, words };
}

/** Every sentence of the treebanks' CoNLL-U files, once. */
export function readTreebanks(folder: string, names: readonly string[]): Sentence[] {
  const sentences = new Map<string, Sentence>();
  for (const name of names) {
    const root = join(folder, `UD_${name}`);
    const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.conllu'));
    for (const file of files.sort()) {
      for (const sentence of readFileSync(join(root, file), 'utf8').split(/\n\n+/).map(parseSentence)) {
        if (sentence.text && !sentences.has(sentence.text)) sentences.set(sentence.text, sentence);
      }
    }
  }
  return [...sentences.values()];
}
