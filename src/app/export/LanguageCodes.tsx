import { SIDES } from '../../engine/model/sides';
import { editSection } from '../project/history';
import { useProject } from '../project/project';
import { Field } from '../ui/Field';

const LABELS = { source: 'Source language code', target: 'Target language code' };

function useCodes() {
  const languages = useProject((project) => project.languages);
  const { sourceCode, targetCode } = useProject((project) => project.export);
  return {
    source: sourceCode ?? languages.source ?? 'und',
    target: targetCode ?? languages.target ?? 'und',
  };
}

export function useOutputLanguages() {
  const { source, target } = useCodes();
  return { sourceLanguage: source.trim(), targetLanguage: target.trim() };
}

export function LanguageCodes() {
  const codes = useCodes();
  return (
    <>
      {SIDES.map((side) => (
        <Field key={side} label={LABELS[side]}>
          <input
            size={10}
            spellCheck={false}
            value={codes[side]}
            onChange={({ target }) => editSection('export', () => ({ [`${side}Code`]: target.value }))}
          />
        </Field>
      ))}
      <p className="muted small">
        Use the same codes as in your translation tool, such as en-US, or it may import nothing.
      </p>
    </>
  );
}
