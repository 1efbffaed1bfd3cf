/** Remembers the answers to questions about something, for as long as that lives. At `limit` it forgets them all. */
export function recentAnswers<Subject extends object, Question, Answer>(limit: number) {
  const answersAbout = new WeakMap<Subject, Map<Question, Answer>>();
  return (subject: Subject, question: Question, workOut: () => Answer): Answer => {
    let answers = answersAbout.get(subject);
    const known = answers?.get(question);
    if (known !== undefined || answers?.has(question)) return known as Answer;
    if (!answers || answers.size >= limit) answersAbout.set(subject, (answers = new Map()));
    const answer = workOut();
    answers.set(question, answer);
    return answer;
  };
}
