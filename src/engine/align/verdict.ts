/** What the anchor filter did with a point: kept it, or dropped it for one reason. */
export const Verdict = {
  Kept: 0,
  /** Too far from the diagonal. */
  Slope: 1,
  /** It would run backwards in the target. */
  Continuity: 2,
  /** Too soon after the last anchor. */
  Window: 3,
  /** Too long a jump from the point before. */
  Offset: 4,
  /** Under `default`: in none of the chains that were kept. */
  Unchained: 5,
} as const;
