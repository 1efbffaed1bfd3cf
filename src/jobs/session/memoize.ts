/** Keeps the answers to the latest `limit` questions, which are compared as JSON. */
export function memoize<Question extends readonly unknown[], Answer>(
  limit: number,
  answer: (...question: Question) => Answer,
): (...question: Question) => Answer {
  const answers = new Map<string, Answer>();
  return (...question) => {
    const key = JSON.stringify(question);
    const found = answers.get(key) ?? answer(...question);
    answers.delete(key);
    answers.set(key, found);
    if (answers.size > limit) answers.delete(answers.keys().next().value ?? key);
    return found;
  };
}
