import { Empty } from '../ui/states';

export default function NewTextPanel() {
  return <Empty title="New text" />;
}
