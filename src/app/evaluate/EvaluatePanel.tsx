import { Empty } from '../ui/states';

export default function EvaluatePanel() {
  return <Empty title="Evaluate" />;
}
