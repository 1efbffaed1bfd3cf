import { languageName } from '../../../engine/languages/language-name';
import { WORD_LIST_METHOD, aidBy } from '../../../engine/evaluation/systems';
import { DEFAULT_MEASURE } from '../../../engine/stats/measures';
import { navigate } from '../../frame/route';
import { useProject } from '../../project/project';
import { analyse, useAnalysis } from '../../session/analysis';
import { startProject } from '../../storage/projects';
import { type Sample, sampleProject } from '../../texts/sample-projects';
import { attempt } from '../activity';
import { createStudy } from './edits';

/** For each sample's language, ten terms with the translations that its translators published. */
const REFERENCES: Record<string, Record<string, string[]>> = {
  ja: {
    'type parameter': ['型パラメーター'],
    'index signature': ['インデックス シグネチャ'],
    'ambient context': ['環境コンテキスト', 'アンビエント コンテキスト'],
    'type annotation': ['型の注釈', '型注釈'],
    'declaration file': ['宣言ファイル'],
    'default export': ['既定のエクスポート'],
    'return type': ['戻り値の型'],
    'arrow function': ['アロー関数'],
    'base class': ['基底クラス'],
    initializer: ['初期化子'],
  },
  'zh-Hans': {
    'static assets': ['静态资源'],
    'environment variable': ['环境变量'],
    'absolute path': ['绝对路径'],
    'regular expression': ['正则表达式'],
    'utility function': ['工具函数'],
    'root directory': ['根目录'],
    template: ['模板'],
    cache: ['缓存'],
    prefix: ['前缀'],
    inline: ['内联'],
  },
  de: {
    'type parameter': ['Typparameter'],
    'index signature': ['Indexsignatur'],
    'ambient context': ['Umgebungskontext'],
    'type annotation': ['Typanmerkung'],
    'declaration file': ['Deklarationsdatei'],
    'default export': ['Standardexport'],
    'return type': ['Rückgabetyp'],
    'arrow function': ['Pfeilfunktion'],
    'string literal': ['Zeichenfolgenliteral'],
    modifier: ['Modifizierer'],
  },
};

/** Opens a sample as a new project, with a study in the paper's design that nobody has sat. */
export const startSampleStudy = (sample: Sample) =>
  attempt('Analysing the sample and making its lists', async () => {
    const project = await sampleProject(sample);
    if (!(await startProject(project))) return;
    navigate('evaluate', { tab: 'study' });
    await analyse();
    const { status, failure } = useAnalysis.getState();
    if (failure) throw new Error(failure.message);
    if (status !== 'ready' || useProject.getState().id !== project.id) return;
    await createStudy({
      name: `Sample study in ${languageName(sample.language)}`,
      order: 'paper',
      seed: 1,
      aids: [aidBy({ method: WORD_LIST_METHOD, measure: DEFAULT_MEASURE })],
      terms: Object.entries(REFERENCES[sample.language]).map(([term, references]) => ({ term, references })),
    });
  });
