import type { Sides } from '../../engine/model/sides';
import { Text } from './Text';

/** A word and its translation. One that both texts write alike stands once. */
export function WordAndTranslation({ source, target }: Sides<string>) {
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
