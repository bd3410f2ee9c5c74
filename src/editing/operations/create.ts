import type { DialectName, GovernmentLevel } from "../../dialects/model/codes.ts";
import type { Form } from "../../dialects/writing/wording.ts";
import { parseSource } from "../../graph/ids.ts";
import { named, say } from "../../messages/message.ts";
import type { Operation } from "../core/operation.ts";
import { meetingIndicators } from "../fields/meeting.ts";
import { type NationalityInput, toNationality } from "../input/description-input.ts";
import type { HeadingInput } from "../input/heading-input.ts";
import { checkNotCited, createRecord, formInFile, usualDialect } from "./new-record.ts";
import { addDetails, addGivenVariant, type RecordDetails } from "./record-details.ts";

export interface NewEntityInput {
  readonly source?: string | null;
  readonly dialect?: DialectName | null;
  readonly heading: HeadingInput;
  readonly variants?: readonly HeadingInput[];
  readonly nationality?: readonly NationalityInput[];
  readonly governmentLevel?: GovernmentLevel | null;
  readonly isMeeting?: boolean | null;
  readonly details?: RecordDetails | null;
}

export function createEntity(type: "CORPORATE_BODY" | "PERSON", input: NewEntityInput): Operation {
  return async (edit) => {
    const source = parseSource(input.source ?? "");
    const file = { source, dialect: input.dialect ?? usualDialect(await edit.reader.state(), source) };
    const formOf = (name: HeadingInput): Promise<Form> => formInFile(edit, file, name, type);
    const given = await formOf(input.heading);
    const isMeeting = input.isMeeting ?? undefined;
    const isOpen = isMeeting !== undefined && !/^[01]/.test(input.heading.indicators ?? "");
    const indicators = isOpen ? meetingIndicators(given.heading, isMeeting) : null;
    const form = indicators ? await formOf({ ...input.heading, indicators }) : given;
    await checkNotCited(edit, source, form.heading);
    const created = createRecord(edit, file, {
      form,
      nationality: toNationality(input.nationality ?? []),
      governmentLevel: input.governmentLevel,
      isMeeting,
      isProvisional: input.details?.isProvisional,
    });
    for (const variant of input.variants ?? []) addGivenVariant(created, await formOf(variant));
    await addDetails(edit, created, input.details);
    const { id } = created;
    return { summary: say("created", { subject: named({ id, heading: form.heading }) }), authority: id };
  };
}
