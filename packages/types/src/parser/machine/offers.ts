// What an instruction of loud code offers to an editor. Its `offer` is a word, a `CaselessOffer` or `TableOffer`.
import type { Indexable } from "../../internal/indexable.ts";
import type { NameFrom } from "../text/names.ts";

export interface CaselessOffer<Word> {
  caseless: Word;
}

/** Stands for the keys of the table on top of the value stack. */
export interface TableOffer {
  isTable: true;
}

/** `keyword` and `caseless` are labelled with their word in quotes. */
export type OfferOfLabel<P extends Indexable> =
  NameFrom<P["name"]> extends `'${infer Word}'` ?
    P["parser"]["kind"] | P["parser"]["parser"]["flags"] extends "map" | "i" ?
      CaselessOffer<Word>
    : Word
  : undefined;
