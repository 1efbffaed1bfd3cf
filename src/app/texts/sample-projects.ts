import { emptyProject, newId, type Project } from '../project/project';
import { shortLanguageName } from '../ui/format';

const COMPILER_MESSAGES = { name: 'Compiler messages', credit: 'From TypeScript, © Microsoft, Apache-2.0' };

export const SAMPLES = [
  { ...COMPILER_MESSAGES, language: 'ja', ownName: '日本語', load: () => import('virtual:sample-ja') },
  {
    name: 'Build tool manual',
    credit: 'From Modern.js, © its authors, MIT',
    language: 'zh-Hans',
    ownName: '中文',
    load: () => import('virtual:sample-zh'),
  },
  { ...COMPILER_MESSAGES, language: 'de', ownName: 'Deutsch', load: () => import('virtual:sample-de') },
];

/** With passages missing, a section moved, and the misreadings of a scan. */
export const WALK_SAMPLE = {
  ...SAMPLES[0],
  name: 'Damaged compiler messages',
  load: () => import('virtual:sample-damaged'),
};

export type Sample = (typeof SAMPLES)[number];

export async function sampleProject({ name, language, load }: Sample): Promise<Project> {
  const { source, target } = (await load()).default;
  const document = {
    id: newId(),
    addedAt: Date.now(),
    source: { name: `${name} (English)`, content: source },
    target: { name: `${name} (${shortLanguageName(language)})`, content: target },
  };
  return { ...emptyProject(), name, languages: { source: 'en', target: language }, documents: [document] };
}
