/** Something to underline, by offsets in its editor. */
export interface Problem {
  from: number;
  to: number;
  message: string;
}

/** What one of the two machines says about a draft. */
export interface Outcome {
  /** A value or a type on one line, or an error. */
  shown: string;
  isError: boolean;
  /** A few words on how far to trust it. */
  note?: string;
  inGrammar?: Problem[];
  inText?: Problem[];
}
