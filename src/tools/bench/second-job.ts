import { readTexts } from '../../cli/read-texts';
import { withThreads } from '../../cli/threads';
import { DEFAULT_ALIGN_SETTINGS } from '../../engine/methods/presets';
import { rangeAt, segmentCount } from '../../engine/model/bitext';
import { mapSides, type Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { DEFAULT_MEASURE } from '../../engine/stats/measures';
import { passageSpan } from '../../engine/text/written';
import { alignTexts } from '../../jobs/analyse';
import { Session } from '../../jobs/session/session';
import { NO_FEEDBACK, termIndexOf } from '../../jobs/session/terms/term-index';
import { createViews } from '../../jobs/session/views';

const JOB_WORDS = 2000;
/** Both runs are timed until the list is there and this many of its terms are translated: about a screenful. */
const TERMS_SHOWN = 30;
const RANKING = { method: 'default', measure: DEFAULT_MEASURE, feedback: NO_FEEDBACK } as const;

const countWords = ({ content }: InputText) => content.split(/\s+/).length;

/** Cuts a run of pairs out of the middle of two texts, to be the new job. */
async function cutOutJob(files: Sides<string>) {
  const texts = await readTexts(files.source, files.target, {});
  const { bitext, alignment } = await withThreads(undefined, (threads) =>
    alignTexts({ ...texts, settings: DEFAULT_ALIGN_SETTINGS }, { threads, report() {} }),
  );
  const { segments } = alignment;
  const first = segmentCount(segments) >> 1;
  const last = segments.source.end.findIndex((end) => end >= segments.source.start[first] + JOB_WORDS);
  const cut = mapSides(bitext, (text, side) => {
    const range = { start: rangeAt(segments[side], first).start, end: rangeAt(segments[side], last).end };
    const { from, to } = passageSpan(text, range);
    const { name, content } = text;
    return {
      old: { name, content: content.slice(0, from) + content.slice(to) },
      job: { name, content: content.slice(from, to) },
    };
  });
  return {
    languages: mapSides(bitext, ({ language }) => language),
    whole: { id: 'whole', ...texts },
    old: { id: 'old', ...mapSides(cut, ({ old }) => old) },
    job: { id: 'job', ...mapSides(cut, ({ job }) => job) },
  };
}

async function timed(work: () => Promise<unknown>) {
  const [start, used] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(used);
  return { elapsed: (performance.now() - start) / 1000, processor: (user + system) / 1e6 };
}

function firstTranslations(session: Session, terms: readonly { readonly term: string }[]): (string | undefined)[] {
  const suggest = termIndexOf(session).suggester(RANKING);
  return terms.map(({ term }) => suggest(term).at(0)?.text);
}

/** Times a project's first analysis against the adding of one job to it, and checks that the job's terms do not suffer. */
export async function benchSecondJob(files: Sides<string>) {
  const { languages, whole, old, job } = await cutOutJob(files);
  return withThreads(undefined, async (threads) => {
    async function analyse(documents: readonly (typeof job)[], session = new Session(threads)) {
      await session.align({ languages, documents, pinnedPairs: [], settings: DEFAULT_ALIGN_SETTINGS });
      await session.complete();
      return session;
    }
    const session = new Session(threads);
    const views = createViews(session);
    const first = await timed(async () => {
      await analyse([old], session);
      firstTranslations(session, views.terms.extracted().slice(0, TERMS_SHOWN));
    });
    const added = await timed(async () => {
      await analyse([old, job], session);
      firstTranslations(session, (await views.documents.termsOf(job.id)).slice(0, TERMS_SHOWN));
    });

    const terms = await views.documents.termsOf(job.id);
    const atOnce = firstTranslations(await analyse([whole]), terms);
    const agreementOf = (other: Session) =>
      firstTranslations(other, terms).filter((text, k) => text === atOnce[k]).length / terms.length;
    return {
      words: { old: countWords(old.source), job: countWords(job.source) },
      terms: terms.length,
      whole: first,
      added,
      agreement: { added: agreementOf(session), alone: agreementOf(await analyse([job])) },
    };
  });
}
