import type { Sides } from '../../engine/sides';
import { Text } from '../ui/Text';

/** A word and its translation. One that both texts write alike stands once. */
export function WordPair({ source, target }: Sides<string>) {
  return (
    <>
      <Text side="source">{source}</Text>
      {source !== target && (
        <>
          {' = '}
          <Text side="target">{target}</Text>
        </>
      )}
    </>
  );
}
