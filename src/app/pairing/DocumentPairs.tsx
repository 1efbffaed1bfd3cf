import { Empty } from '../ui/states';

export default function DocumentPairs() {
  return <Empty title="Document pairs" />;
}
