import { Empty } from '../ui/states';

export function TextsPanel() {
  return <Empty title="Texts" />;
}
