import './terms.css';
import { useMemo } from 'react';
import { listTerms, type ListedTerm } from '../../engine/review/term-list';
import { useProject } from '../project/store';
import { Answered } from '../session/Answered';
import { useView } from '../session/use-view';
import { Review } from './Review';

function Terms({ extracted }: { readonly extracted: readonly ListedTerm[] }) {
  const section = useProject((project) => project.terms);
  const terms = useMemo(() => listTerms(extracted, section), [extracted, section]);
  return <Review terms={terms} />;
}

export default function TermsPanel() {
  const view = useView((views) => views.terms.extracted(), []);
  return <Answered view={view}>{(extracted) => <Terms extracted={extracted} />}</Answered>;
}
