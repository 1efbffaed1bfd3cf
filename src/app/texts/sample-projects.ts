import { emptyProject, type Project } from '../project/project';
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

export type Sample = (typeof SAMPLES)[number];

export async function sampleProject({ name, language, load }: Sample): Promise<Project> {
  const { source, target } = (await load()).default;
  const texts = {
    source: { name: `${name} (English)`, content: source, language: 'en' },
    target: { name: `${name} (${shortLanguageName(language)})`, content: target, language },
  };
  return { ...emptyProject(), name, texts };
}
