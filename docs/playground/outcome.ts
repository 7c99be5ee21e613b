/** Something to underline, by offsets in its editor. */
export interface Problem {
  from: number;
  to: number;
  message: string;
}

/** A line of the text, split around the character at which an error lies. */
export interface Excerpt {
  before: string;
  at: string;
  after: string;
}

/** What one of the two machines says about a draft. */
export interface Outcome {
  /** A value or a type on one line, or an error. */
  shown: string;
  isError: boolean;
  /** A few words on how far to trust it. */
  note?: string;
  /** Where `shown` is the type that the value declares, the type of the value itself. */
  valueType?: string;
  excerpt?: Excerpt;
  inGrammar?: Problem[];
  inText?: Problem[];
}
