import { Empty } from '../ui/states';

export default function TermsPanel() {
  return <Empty title="Terms" />;
}
