import { Readable } from "node:stream";
import { only } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import type { RecordKind } from "../dialects/model.ts";
import { UserError } from "../errors.ts";
import { describeAuthority } from "../graph/describe.ts";
import { isUsableNumber, parseSource, qualify } from "../graph/ids.ts";
import { isLive } from "../graph/model.ts";
import { checkVersion } from "../maintenance/draft.ts";
import type { Operation } from "../maintenance/operate.ts";
import { newNumber } from "../maintenance/operations/create.ts";
import { stillUsed, usersOf } from "../maintenance/operations/delete.ts";
import type { ReadRecord } from "../marc/frame-reader.ts";
import { RecordError } from "../marc/problem.ts";
import { openMarc } from "../marc/read.ts";
import { Admission, type Admitted } from "./admit.ts";

interface Input {
  readonly marc: string;
  readonly source?: string | null;
  readonly authoritySource?: string | null;
  readonly version?: number | null;
}

/** Creates or replaces one whole record, given in any syntax that import reads. */
export function saveRecord(kind: RecordKind, input: Input): Operation {
  return async (draft) => {
    const source = parseSource(input.source ?? "");
    const { stored: given, marc: written } = await readOne(input.marc, source);
    if (given.kind !== kind)
      throw new UserError(
        "INVALID_INPUT",
        `That is not ${kind === "AUTHORITY" ? "an authority" : "a bibliographic"} record.`,
      );

    const dialect = DIALECTS[given.dialect];
    const own = dialect.numberOf(written);
    if (own !== null && !isUsableNumber(own))
      throw new UserError("INVALID_INPUT", "The record's id is too long, or has a form that is reserved.");
    const number = own ?? newNumber();
    const idField =
      dialect.name === "COMARC"
        ? { tag: "000", ind1: " ", ind2: " ", subfields: [{ code: "x", value: number }] }
        : { tag: "001", value: number };
    const marc = own === null ? { ...written, fields: [idField, ...written.fields] } : written;
    const id = qualify(source, number);

    const before = await draft.stored(kind, id);
    const existing = before?.withdrawn ? null : before;
    if (existing && typeof input.version !== "number")
      throw new UserError(
        "VERSION_CONFLICT",
        `Record ${id} exists. Give its version, ${existing.version}, to replace it.`,
      );
    if (!before && input.version)
      throw new UserError("NOT_FOUND", `There is no record ${id} to replace. Leave the version out to create it.`);
    if (existing) checkVersion(existing, input.version ?? undefined);
    if (existing && (existing.dialect !== given.dialect || existing.source !== source)) {
      throw new UserError(
        "INVALID_INPUT",
        `Record ${id} is ${existing.dialect}${existing.source ? ` in the source ${existing.source}` : ""}, and what replaces it must be too.`,
      );
    }

    const asked = typeof input.authoritySource === "string" ? parseSource(input.authoritySource) : undefined;
    const authoritySource = asked !== undefined ? asked : existing ? existing.authoritySource : source;
    const identity = { kind, id, source, authoritySource, dialect: given.dialect };
    draft.replace(identity, before, marc);

    // Setting the status by hand must not get round what deleteAuthority refuses.
    const profile = kind === "AUTHORITY" && existing ? await draft.catalogue.profile(id) : null;
    const saved = existing && profile && describeAuthority(existing, marc);
    if (
      profile?.own &&
      isLive(profile.status) &&
      (!saved || (!isLive(saved.data.status) && saved.replacements.length === 0))
    ) {
      const users = await usersOf(draft, profile);
      if (users.length > 0) throw new UserError("IN_USE", stillUsed(profile, users));
    }
    return {
      summary: `${existing ? "Edited" : "Created"} ${kind.toLowerCase()} record ${id}`,
      authority: kind === "AUTHORITY" ? id : null,
    };
  };
}

async function readOne(text: string, source: string | null): Promise<Admitted> {
  const { records } = await openMarc("The text", Readable.from([Buffer.from(text)]), { declaredCharset: () => null });
  const all: ReadRecord[] = [];
  for await (const some of records) all.push(...some.slice(0, 2));
  const read = only(all);
  if (!read) throw new UserError("INVALID_INPUT", "The text must hold exactly one record. An empty line ends one.");
  try {
    return new Admission({ source }).admit(read);
  } catch (error) {
    if (!(error instanceof RecordError)) throw error;
    throw new UserError(
      "INVALID_INPUT",
      `${error.problem.field ? `Field ${error.problem.field}: ` : ""}${error.message}`,
    );
  }
}
