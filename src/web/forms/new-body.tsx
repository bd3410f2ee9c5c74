import { type ReactNode, useState } from "react";
import { useRequest } from "../client.ts";
import { COUNTRIES } from "../codes.ts";
import { Choice, Lines, Tick } from "../components/fields.tsx";
import { keyOf } from "../components/filters.tsx";
import { Page } from "../components/page.tsx";
import { CreateCorporateBodyDocument, SessionDocument } from "../generated/operations.ts";
import { strings } from "../strings.ts";
import { EditFlow, mutation } from "./edit-flow.tsx";
import { draftOf, HeadingForm, inputOf } from "./heading-form.tsx";

const { edit, filters } = strings;

export function NewBody(): ReactNode {
  const sources = useRequest(SessionDocument, {}).data?.statistics.sources ?? [];
  const [draft, setDraft] = useState(draftOf());
  const [variants, setVariants] = useState("");
  const [country, setCountry] = useState("");
  const [level, setLevel] = useState("");
  const [meeting, setMeeting] = useState(false);
  const [chosenSource, setSource] = useState<string | null>(null);
  const source = chosenSource ?? sources[0] ?? "";
  const heading = inputOf(draft);
  const input = heading && {
    source,
    heading,
    variants: variants
      .split("\n")
      .filter((line) => line.trim())
      .map((text) => ({ text })),
    nationality: country ? [{ country }] : [],
    governmentLevel: keyOf(strings.levels, level),
    isMeeting: meeting || undefined,
  };
  return (
    <div className="narrow">
      <Page title={edit.create} lead={edit.hints.create}>
        <EditFlow run={input && mutation(CreateCorporateBodyDocument, { input })} home="/">
          <HeadingForm isBody draft={draft} onChange={setDraft} />
          <div className="card">
            <Lines label={edit.variantsOnLines} value={variants} rows={3} onChange={setVariants} />
            <div className="row">
              <Choice
                label={filters.country}
                empty={edit.notStated}
                options={COUNTRIES}
                value={country}
                onChange={setCountry}
              />
              <Choice
                label={filters.level}
                empty={edit.notStated}
                options={strings.levels}
                value={level}
                onChange={setLevel}
              />
              {sources.length > 1 && (
                <Choice
                  label={filters.source}
                  options={Object.fromEntries(sources.map((name) => [name, name || filters.bare]))}
                  value={source}
                  onChange={setSource}
                />
              )}
            </div>
            <Tick checked={meeting} onChange={setMeeting}>
              {edit.isMeeting}
            </Tick>
          </div>
        </EditFlow>
      </Page>
    </div>
  );
}
