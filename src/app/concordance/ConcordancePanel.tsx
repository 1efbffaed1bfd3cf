import { Empty } from '../ui/states';

export default function ConcordancePanel() {
  return <Empty title="Concordance" />;
}
