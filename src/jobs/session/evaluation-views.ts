import type { SystemAccuracy } from '../../engine/evaluation/accuracy';
import type { ReferencedTerm } from '../../engine/evaluation/matching';
import type { Mark } from '../../engine/evaluation/study';
import type { StudyReport } from '../../engine/evaluation/study-report';
import type { System } from '../../engine/evaluation/systems';
import { checkSize } from '../../formats/limits';
import { assess, countTerms, poolCandidates } from '../evaluation/assess';
import { freezeStudy, type StudyPlan, termsWithCandidates } from '../evaluation/freeze-study';
import type { StudyFile } from '../evaluation/study-files';
import { alignedSubject, comparableSubject, type Subject } from '../evaluation/subject';
import type { ReportFormat, SheetFormat } from '../evaluation/write-report';
import type { Session } from './session';
import { mapInTurns } from './turns';

const subjects = new WeakMap<object, Subject>();

function subjectOf<Analysis extends object>(analysis: Analysis, build: (analysis: Analysis) => Subject): Subject {
  const subject = subjects.get(analysis) ?? build(analysis);
  subjects.set(analysis, subject);
  return subject;
}

/** Each method remembers its rankings. Making them one method at a time lets other panels be answered in between. */
async function withRankings(subject: Subject, terms: readonly ReferencedTerm[]): Promise<Subject> {
  await mapInTurns(subject.contenders, ({ translate }) => translate(terms.map(({ term }) => term)));
  return subject;
}

const studyFiles = () => import('../evaluation/study-files');
const reports = () => import('../evaluation/write-report');

export function evaluationViews(session: Session) {
  const subject = () =>
    session.comparable
      ? subjectOf(session.comparableAnalysis, comparableSubject)
      : subjectOf(session.analysis, alignedSubject);

  return {
    systems: (): System[] => subject().contenders.map(({ method, measure }) => ({ method, measure })),
    extractedTerms: (limit: number): ReferencedTerm[] =>
      subject()
        .terms.slice(0, limit)
        .map((term) => ({ term, references: [] })),
    termsWithCandidates: (limit: number) => termsWithCandidates(subject(), limit),
    countTerms: (terms: readonly ReferencedTerm[]) => countTerms(subject(), terms),
    freezeStudy: (plan: StudyPlan) => freezeStudy(subject(), plan),
    assess: async (terms: readonly ReferencedTerm[], marks: readonly Mark[]) =>
      assess(await withRankings(subject(), terms), terms, marks),
    poolCandidates: async (terms: readonly ReferencedTerm[], marks: readonly Mark[], depth: number) =>
      poolCandidates(await withRankings(subject(), terms), terms, marks, depth),

    // These need no analysis: an evaluator has no texts.
    async readFile(file: File) {
      checkSize(file.name, file.size);
      return (await studyFiles()).readStudyFile({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    },
    writeFile: async (file: StudyFile) => (await studyFiles()).writeStudyFile(file),
    writeReport: async (report: StudyReport, format: ReportFormat, baseName: string) =>
      (await reports()).writeStudyReport(report, format, baseName),
    writeAccuracy: async (systems: readonly SystemAccuracy[], format: SheetFormat, baseName: string) =>
      (await reports()).writeAccuracy(systems, format, baseName),
  };
}
