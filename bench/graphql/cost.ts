// What typed queries cost the checker, in instantiations. The counts are the same on every machine.
import { library } from "../../type-tests/graphql/library.ts";
import { lookalikes, typing, wideQuery } from "../../type-tests/graphql/programs.ts";
import { check, type Report } from "../../type-tests/harness/index.ts";
import { type Subject, subjectsFor } from "./subjects.ts";

export interface EverydayCost {
  name: string;
  first: number;
  /** The mean for further queries on other types and fields. */
  further: number;
  /** The mean for further queries on the fields of the first. */
  furtherAlike: number;
}

export interface SizeCost {
  name: string;
  /** `null` if the compiler gave an error. */
  instantiations: number | null;
}

function compile({ setUp }: Subject, queries: string[]): Promise<Report> {
  return check("7", typing(setUp, queries), { workspace: "bench" });
}

async function count(subject: Subject, queries: string[]): Promise<number> {
  const { diagnostics, instantiations } = await compile(subject, queries);
  if (diagnostics[0]) throw new Error(`${subject.name} fails: ${diagnostics[0].message.slice(0, 500)}`);
  return instantiations;
}

export async function measureEveryday(subject: Subject, queries: string[]): Promise<EverydayCost> {
  const [query, ...others] = queries as [string, ...string[]];
  const first = await count(subject, [query]);
  const mean = async (more: string[]): Promise<number> =>
    Math.round(((await count(subject, [query, ...more])) - first) / more.length);
  return {
    name: subject.name,
    first,
    further: await mean(others),
    furtherAlike: await mean(lookalikes(query, others.length)),
  };
}

/** One query of growing length, on the tests' small schema. */
export async function measureSizes(): Promise<SizeCost[]> {
  const rows: SizeCost[] = [];
  for (const query of [1, 7, 20, 60].map(wideQuery)) {
    for (const subject of subjectsFor(library)) {
      const { diagnostics, instantiations } = await compile(subject, [query]);
      rows.push({
        name: `${subject.name}, ${(query.length / 1000).toFixed(1)} KB`,
        instantiations: diagnostics.length === 0 ? instantiations : null,
      });
    }
  }
  return rows;
}
