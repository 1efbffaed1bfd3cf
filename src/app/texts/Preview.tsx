import { useEffect, useState } from 'react';
import type { Side } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import type { TextSize } from '../../jobs/session/text-size';
import { askFiles } from '../files/files-worker';
import { setLanguage } from './change-texts';
import { formatCount } from '../ui/format';
import { Text } from '../ui/Text';
import { LanguageSelect } from './LanguageSelect';
import { EncodingSelect } from './slot-parts';
import { useLoading } from './slots';

const PREVIEW_LENGTH = 3000;

function openingLines(content: string): string[] {
  if (content.length <= PREVIEW_LENGTH) return content.split(/\n+/);
  return `${content.slice(0, PREVIEW_LENGTH).replace(/[\ud800-\udbff]$/, '')}…`.split(/\n+/);
}

function useTextSize(content: string): TextSize | undefined {
  const [measured, setMeasured] = useState<{ readonly content: string; readonly size: TextSize }>();
  useEffect(() => {
    const measuring = new AbortController();
    askFiles((files) => files.measureText(content), measuring.signal).then(
      (size) => setMeasured({ content, size }),
      () => undefined,
    );
    return () => measuring.abort();
  }, [content]);
  return measured?.content === content ? measured.size : undefined;
}

export function Preview({ side, text }: { readonly side: Side; readonly text: InputText }) {
  const format = useLoading((slots) => slots[side].origin?.format);
  const size = useTextSize(text.content);
  const facts = [
    text.documents && formatCount(text.documents.length, 'document'),
    size && formatCount(size.count, size.unit),
    format,
  ];
  return (
    <>
      <div className="side-name row">
        <bdi className="truncate">{text.name}</bdi>
        <span className="muted small number">{facts.filter(Boolean).join(' · ')}</span>
      </div>
      <div className="side-preview scroll reading" role="group" aria-label="Preview" tabIndex={0}>
        {openingLines(text.content).map((line, index) => (
          <Text key={index} side={side}>
            {line}
          </Text>
        ))}
      </div>
      <div className="side-facts toolbar">
        <LanguageSelect value={text.language} onChange={(language) => setLanguage(side, language)} />
        <EncodingSelect slot={side} />
      </div>
    </>
  );
}
