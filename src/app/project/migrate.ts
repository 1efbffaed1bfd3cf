import * as v from 'valibot';
import { layOut, spanMover } from '../../engine/documents/arrangement';
import { documentsOf } from '../../engine/documents/documents';
import { mapSides } from '../../engine/model/sides';
import type { Span } from '../../engine/model/span';
import type { InputText } from '../../engine/model/text';
import { glossaryFromVersion1, version1Schema } from '../glossary/section';
import { spanPairSchema, textSchema } from './shared-schemas';

const textOfVersion1 = v.nullable(v.object({ ...textSchema.entries, language: v.optional(v.string()) }));

/** Only what version 2 holds differently. The rest passes through. */
const version1 = v.looseObject({
  texts: v.object({ source: textOfVersion1, target: textOfVersion1 }),
  givenPairs: v.optional(v.array(spanPairSchema)),
  alignment: v.optional(v.object({ pinnedPairs: v.optional(v.array(spanPairSchema), []) }), {}),
  pairing: v.optional(
    v.looseObject({
      documentPairs: v.optional(v.array(v.looseObject({})), []),
      documentOrder: v.nullish(v.object({ source: v.array(v.number()), target: v.array(v.number()) })),
    }),
    {},
  ),
});

/** Fixed, so that two tabs which open the same old project agree on it. */
const FIRST_DOCUMENT = 'first';

/** Version 1 counted a pin's offsets in a folder's paired order, and version 2 counts them in the order as read. */
function toReadOrder(text: InputText | null, order: readonly number[] = []): (span: Span) => Span {
  const files = text ? documentsOf(text) : [];
  const isOrder = order.toSorted((a, b) => a - b).join() === [...files.keys()].join();
  const isRearranged = text && isOrder && order.some((place, k) => place !== k);
  return isRearranged ? spanMover(layOut(text, order), files) : (span) => span;
}

/** The two texts become the first document, and the loaded glossary and the accepted terms one table. */
function fromVersion1(fields: object): object {
  const { texts, givenPairs, alignment, pairing, ...rest } = v.parse(version1, fields, { abortEarly: true });
  const { documentOrder, documentPairs, ...otherPairing } = pairing;
  const move = mapSides(texts, (text, side) => toReadOrder(text, documentOrder?.[side]));
  const document = { id: FIRST_DOCUMENT, ...mapSides(texts, (text) => text && v.parse(textSchema, text)), givenPairs };
  return {
    ...rest,
    glossary: glossaryFromVersion1(v.parse(version1Schema, fields, { abortEarly: true })),
    languages: mapSides(texts, (text) => text?.language),
    documents: texts.source || texts.target ? [document] : [],
    alignment: {
      pinnedPairs: alignment.pinnedPairs.map((pin) => ({
        document: FIRST_DOCUMENT,
        ...mapSides(pin, (span, side) => span && move[side](span)),
      })),
    },
    pairing: { ...otherPairing, documentPairs: documentPairs.map((pair) => ({ document: FIRST_DOCUMENT, ...pair })) },
  };
}

/** The step from each version to the next, from version 1 on. */
const STEPS = [fromVersion1];

/** The fields of a project file or a saved project, as the present version has them. Throws a `ValiError` if damaged. */
export const migrate = (fields: object, version: number): object =>
  STEPS.slice(version - 1).reduce((migrated, step) => step(migrated), fields);
