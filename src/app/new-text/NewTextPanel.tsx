import '../terms/terms.css';
import './new-text.css';
import { useMemo } from 'react';
import type { ListedTerm } from '../../engine/review/term-list';
import { useProject } from '../project/project';
import { Answered } from '../session/Answered';
import { useView } from '../session/use-view';
import { useAgreedTerms, useDecisions, useListedTerms } from '../terms/decisions';
import { MarkedText } from './MarkedText';
import { TextInput } from './TextInput';

interface ReadingProps {
  readonly name: string;
  readonly content: string;
  readonly extracted: readonly ListedTerm[];
}

function Reading({ name, content, extracted }: ReadingProps) {
  const terms = useListedTerms(extracted);
  const decisions = useDecisions();
  const agreed = useAgreedTerms();
  const stopList = useProject((project) => project.terms.stopList);
  const question = useMemo(() => {
    const withStatus = (status: string) =>
      terms.map(({ term }) => term).filter((term) => (decisions.get(term)?.status ?? 'open') === status);
    return { content, agreed, open: withStatus('open'), ignored: [...withStatus('rejected'), ...stopList] };
  }, [content, agreed, terms, decisions, stopList]);
  const view = useView((views) => views.terms.newText(question), [question]);
  return <Answered view={view}>{(reading) => <MarkedText name={name} reading={reading} />}</Answered>;
}

export default function NewTextPanel() {
  const text = useProject((project) => project.terms.newText);
  const view = useView((views) => views.terms.extracted(), []);
  if (!text) return <TextInput />;
  return <Answered view={view}>{(extracted) => <Reading {...text} extracted={extracted} />}</Answered>;
}
