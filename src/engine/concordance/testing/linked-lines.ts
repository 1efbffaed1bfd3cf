import { inline } from '../../../jobs/testing/run';
import { trainLinks } from '../../../jobs/train-links';
import { Linker, linkTextOf } from '../../links/linker';
import { lineBitext, times } from '../../methods/testing/line-bitext';
import { mapSides } from '../../model/sides';
import { stemLabels } from '../../model/text';
import { tokenize } from '../../text/tokenize';

export const textOf = (content: string, language = 'en') => tokenize({ name: language, content, language });

const NOUNS = { pump: 'pompe', tank: 'citerne', hose: 'durite', belt: 'courroie' };
const VERBS = { Check: 'Vérifiez', Clean: 'Nettoyez', Replace: 'Remplacez' };

/** A small manual in which `valve` is nine times `soupape` and six times `vanne`. */
const MANUAL = Object.entries(VERBS).flatMap(([verb, verbe]) => [
  ...Object.entries(NOUNS).flatMap(([noun, nom]) => times(3, `${verb} the ${noun}. = ${verbe} la ${nom}.`)),
  ...times(3, `${verb} the valve. = ${verbe} la soupape.`),
  ...times(2, `${verb} the valve. = ${verbe} la vanne.`),
]);

/** The manual and some more lines, with word links. */
export async function linkedManual(...more: string[]) {
  const { bitext, segments } = await lineBitext([...MANUAL, ...more]);
  const priors = { labels: mapSides(bitext, stemLabels), known: [] };
  return new Linker(bitext, segments, await trainLinks(mapSides(bitext, linkTextOf), segments, priors, inline));
}
