import { Empty } from '../ui/states';

export default function AlignmentPanel() {
  return <Empty title="Alignment" />;
}
