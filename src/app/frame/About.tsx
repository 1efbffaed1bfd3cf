import { version } from '../../../package.json';
import { Dialog } from '../ui/Dialog';
import { useOffline } from './offline';

const OFFLINE_STATES = {
  'online-only': 'This browser has not stored Termwarp for use offline yet.',
  cached: 'Termwarp is stored in this browser and works offline.',
  update: 'A newer version is ready. It starts once every Termwarp tab has been closed.',
};

const CREDITS = {
  Methods: 'Fung and McKeown; Gale and Church; Kitamura and Matsumoto; Li; Justeson and Katz.',
  Dictionaries:
    'CC-CEDICT, JMdict, KANJIDIC and WikDict under CC BY-SA, Ding and FreeDict under the GPL, and Princeton’s WordNet. Each is shortened, and shared under its licence.',
  'Language packs':
    'Derived from Universal Dependencies, wordfreq, simplemma, Wiktionary, SGJP, OpenCorpora, UniDic and jieba, and shared under CC BY-SA 4.0.',
  'Other language data': 'The Snowball stemmers, stopword, n2words, ELD and jschardet.',
  'PDFs and scans': 'PDFium (BSD-3-Clause), and Tesseract with its language models (Apache-2.0).',
  Samples:
    'TypeScript’s compiler messages (Microsoft, Apache-2.0) and the Modern.js Builder manual (MIT), both shortened.',
};

export function About({ onClose }: { readonly onClose: () => void }) {
  return (
    <Dialog title={`Termwarp ${version}`} onClose={onClose}>
      <p>
        A translator’s workbench, free under the MIT licence. Your texts never leave this browser. Projects are kept in
        its storage, so export the ones that you want to keep before you clear site data.
      </p>
      <p>{OFFLINE_STATES[useOffline()]}</p>
      <dl className="stack">
        {Object.entries(CREDITS).map(([subject, credit]) => (
          <div key={subject}>
            <dt className="eyebrow">{subject}</dt>
            <dd>{credit}</dd>
          </div>
        ))}
      </dl>
      <a href="./licences.txt" target="_blank">
        Every library in this site, with its licence
      </a>
    </Dialog>
  );
}
