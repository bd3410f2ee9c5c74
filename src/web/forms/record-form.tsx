// One form for a new record and for one that is there.
import { type ReactNode, useState } from "react";
import { useRequest } from "../client.ts";
import { COUNTRIES, DIALECTS, TYPES } from "../codes.ts";
import { Choice, SourceName, Text, Tick } from "../components/fields.tsx";
import { keyOf } from "../components/filters.tsx";
import { Page } from "../components/page.tsx";
import {
  type AuthorityFilter,
  CreateCorporateBodyDocument,
  CreatePersonDocument,
  EditAuthorityDocument,
  type EntityType,
  type PersonInput,
  SessionDocument,
} from "../generated/operations.ts";
import { strings } from "../strings.ts";
import { EditFlow, type FormProps, mutation, type Run, refusal } from "./edit-flow.tsx";
import { HeadingForm } from "./heading-form.tsx";
import { editsOf, newRecordOf, type RecordDraft, recordDraftOf, WRITTEN_NOTES } from "./record-draft.ts";
import { LineList, NearDuplicates, RelativeBox, StoredFields } from "./record-fields.tsx";

const { record: words, edit, filters } = strings;
const SCHEMES = {
  ISNI: "ISNI",
  ORCID: "ORCID",
  ROR: "ROR",
  VIAF: "VIAF",
  WIKIDATA: "Wikidata",
  GND: "GND",
  IDREF: "IdRef",
  URI: "URI",
};
const NEW_TYPES = { CORPORATE_BODY: strings.types.CORPORATE_BODY, PERSON: strings.types.PERSON };

export function NewRecord(): ReactNode {
  const sources = useRequest(SessionDocument, {}).data?.statistics.sources ?? [];
  const [draft, setDraft] = useState(recordDraftOf);
  const [type, setType] = useState<keyof typeof NEW_TYPES>("CORPORATE_BODY");
  const [chosenSource, setSource] = useState<string | null>(null);
  const [dialect, setDialect] = useState("");
  const source = chosenSource ?? sources[0] ?? "";
  const common = newRecordOf(draft);
  const input = common && { ...common, source: source.trim(), dialect: keyOf(DIALECTS, dialect) };
  const ofBody = { governmentLevel: keyOf(strings.levels, draft.level), isMeeting: draft.isMeeting || undefined };
  const forPerson = (person: PersonInput): Run =>
    draft.level || draft.isMeeting ? refusal(words.codesOfPerson) : mutation(CreatePersonDocument, { input: person });
  const run =
    input &&
    (type === "PERSON" ? forPerson(input) : mutation(CreateCorporateBodyDocument, { input: { ...input, ...ofBody } }));
  return (
    <div className="narrow">
      <Page title={edit.create} lead={edit.hints.create}>
        <EditFlow run={run} home="/">
          <div className="card row">
            <Choice<keyof typeof NEW_TYPES> label={filters.type} options={NEW_TYPES} value={type} onChange={setType} />
            <SourceName label={filters.source} value={source} onChange={setSource} />
            <Choice
              label={strings.dialect}
              empty={words.usualDialect}
              options={DIALECTS}
              value={dialect}
              onChange={setDialect}
            />
          </div>
          <Fields type={type} source={source} draft={draft} onChange={setDraft} />
        </EditFlow>
      </Page>
    </div>
  );
}

export function EditRecord({ entity, home }: FormProps): ReactNode {
  // The record is read again after a conflict. The draft stays one of the version that was opened, and the server merges.
  const [{ opened, baseVersion }] = useState(() => ({ opened: recordDraftOf(entity), baseVersion: entity.version }));
  const [draft, setDraft] = useState(opened);
  const edits = editsOf(opened, draft);
  return (
    <EditFlow
      run={edits && mutation(EditAuthorityDocument, { id: entity.id, version: entity.version, baseVersion, edits })}
      home={home}
    >
      <Fields
        type={TYPES[entity.__typename]}
        source={entity.source ?? ""}
        own={entity.id}
        isRenamed={Boolean(edits?.heading)}
        draft={draft}
        onChange={setDraft}
      />
    </EditFlow>
  );
}

interface FieldsProps {
  readonly type: EntityType;
  readonly source: string;
  /** The id of the record, unless it is new. */
  readonly own?: string;
  readonly isRenamed?: boolean;
  readonly draft: RecordDraft;
  readonly onChange: (draft: RecordDraft) => void;
}

function Fields({ type, source, own, isRenamed, draft, onChange }: FieldsProps): ReactNode {
  const isBody = type === "CORPORATE_BODY";
  const set =
    <Name extends keyof RecordDraft>(name: Name) =>
    (value: RecordDraft[Name]) =>
      onChange({ ...draft, [name]: value });
  const filter: AuthorityFilter = { types: [type], source, statuses: ["ESTABLISHED", "PROVISIONAL", "CITED"] };
  // What was filled in for a body stays in view when the record becomes a person's.
  const isOffered = (value: string | boolean): boolean => isBody || Boolean(value);
  return (
    <>
      <HeadingForm isBody={isBody} draft={draft.heading} onChange={set("heading")}>
        {isRenamed && (
          <Tick checked={draft.keepAsVariant} onChange={set("keepAsVariant")}>
            {edit.keepAsVariant}
          </Tick>
        )}
        <NearDuplicates
          name={!own || isRenamed ? draft.heading.parts.map(({ value }) => value).join(" ") : ""}
          filter={filter}
          own={own}
        />
      </HeadingForm>
      <div className="card">
        <LineList
          legend={strings.entity.variants}
          add={edit.addVariant}
          kinds={own ? strings.variantKinds : undefined}
          lines={draft.variants}
          before={draft.fields.filter(({ variantKind }) => variantKind).length}
          onChange={set("variants")}
        >
          <StoredFields
            legend={strings.entity.variants}
            of="variantKind"
            fields={draft.fields}
            onChange={set("fields")}
          />
        </LineList>
        <LineList
          legend={words.notes}
          add={words.addNote}
          kinds={WRITTEN_NOTES}
          lines={draft.notes}
          before={draft.fields.filter(({ noteKind }) => noteKind).length}
          onChange={set("notes")}
        >
          <StoredFields legend={words.notes} of="noteKind" fields={draft.fields} onChange={set("fields")} />
        </LineList>
        <LineList
          legend={strings.entity.identifiers}
          add={words.addIdentifier}
          kinds={SCHEMES}
          lines={draft.identifiers}
          onChange={set("identifiers")}
        />
        <LineList
          legend={words.countries}
          add={words.addCountry}
          kinds={{ "": edit.notStated, ...COUNTRIES }}
          placeholder={words.region}
          lines={draft.countries}
          onChange={set("countries")}
        />
      </div>
      <div className="card">
        {isOffered(draft.parent.text) && (
          <RelativeBox
            label={own ? words.addParent : words.parent}
            filter={{ ...filter, types: [type, "PLACE"] }}
            value={draft.parent}
            onChange={set("parent")}
          />
        )}
        <RelativeBox
          label={own ? words.addEarlierName : words.earlierName}
          filter={filter}
          value={draft.earlierName}
          onChange={set("earlierName")}
        />
        <div className="row">
          <Text
            label={isBody ? words.founded : words.born}
            size={18}
            placeholder={words.datePattern}
            value={draft.start}
            onChange={set("start")}
          />
          <Text
            label={isBody ? words.ended : words.died}
            size={18}
            placeholder={words.datePattern}
            value={draft.end}
            onChange={set("end")}
          />
          {isOffered(draft.level) && (
            <Choice
              label={filters.level}
              empty={edit.notStated}
              options={strings.levels}
              value={draft.level}
              onChange={set("level")}
            />
          )}
        </div>
        {isOffered(draft.isMeeting) && (
          <Tick checked={draft.isMeeting} onChange={set("isMeeting")}>
            {edit.isMeeting}
          </Tick>
        )}
        <Tick checked={draft.isProvisional} onChange={set("isProvisional")}>
          {words.isProvisional}
        </Tick>
      </div>
    </>
  );
}
