import { dictionaryCredit } from '../../engine/lexicon/dictionary';
import { useProject } from '../project/project';
import { useView } from '../session/use-view';
import { formatCount } from '../ui/format';
import { Notice } from '../ui/states';

/** Heads the Terms panel when the texts only share a subject. */
export function WeakerEvidence() {
  const { source = '', target = '' } = useProject((project) => project.languages);
  const counts = useView((views) => views.pairing.seedCounts(), []).data;
  const seeds = counts ? formatCount(counts.dictionary + counts.builtIn + counts.shared, 'seed word') : 'seed words';
  return (
    <Notice tone="warning">
      <strong>Weaker evidence.</strong> These texts are not translations of each other, so candidates are ranked by the{' '}
      <a href="#/texts">{seeds}</a> around them. Read the contexts before you accept one.
      {Boolean(counts?.builtIn) && <span className="small"> Dictionary: {dictionaryCredit({ source, target })}.</span>}
    </Notice>
  );
}
