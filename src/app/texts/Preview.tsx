import { useMemo } from 'react';
import type { Side } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { useLanguage } from '../project/project';
import { Deferred } from '../ui/Deferred';
import { Text } from '../ui/Text';
import { formatCount } from '../ui/format';
import { LanguageSelect } from './LanguageSelect';
import { LeftOut } from './LeftOut';
import { setLanguage } from './change-documents';
import { EncodingSelect, OcrButton } from './slot-parts';
import { useOrigin } from './slots';
import { useTextSizes } from './use-text-sizes';

const PREVIEW_LENGTH = 3000;

function openingLines(content: string): string[] {
  if (content.length <= PREVIEW_LENGTH) return content.split(/\n+/);
  return `${content.slice(0, PREVIEW_LENGTH).replace(/[\ud800-\udbff]$/, '')}…`.split(/\n+/);
}

export function Preview({ side, text }: { readonly side: Side; readonly text: InputText }) {
  const format = useOrigin(side)?.format;
  const language = useLanguage(side);
  const isGuessed = [useOrigin(side), useOrigin('bilingual')].some((origin) =>
    origin?.guessedLanguages?.includes(language ?? ''),
  );
  const sizeOf = useTextSizes(useMemo(() => [text], [text]));
  const facts = [text.documents && formatCount(text.documents.length, 'document'), sizeOf(text), format];
  return (
    <>
      <div className="side-name row">
        <bdi className="truncate">{text.name}</bdi>
        <span className="muted small number">{facts.filter(Boolean).join(' · ')}</span>
      </div>
      <div className="side-preview scroll reading" role="group" aria-label="Preview" tabIndex={0}>
        <Deferred>
          {openingLines(text.content).map((line, index) => (
            <Text key={index} side={side}>
              {line}
            </Text>
          ))}
        </Deferred>
      </div>
      <LeftOut slot={side} />
      <div className="side-facts toolbar">
        <Deferred>
          <LanguageSelect value={language} onChange={(language) => setLanguage(side, language)} />
        </Deferred>
        {isGuessed && (
          <span className="muted small" title="Found from the text. Choose another if it is wrong.">
            guessed
          </span>
        )}
        <EncodingSelect slot={side} />
        <OcrButton side={side} />
      </div>
    </>
  );
}
