// The findings of one kind, to go through.
import { type ReactNode, useState } from "react";
import { request, useEditor } from "../client.ts";
import { Text } from "../components/fields.tsx";
import { Filters, keyOf, useFilter } from "../components/filters.tsx";
import { Loaded, Page } from "../components/page.tsx";
import {
  DismissFindingsDocument,
  EstablishGroupDocument,
  type FindingKind,
  FindingsDocument,
  type FindingsQueryVariables,
  FixFindingsDocument,
  RestoreFindingsDocument,
} from "../generated/operations.ts";
import { Check } from "../review/check.tsx";
import { type Decide, oneByOne, undoing } from "../review/decisions.ts";
import { type Finding, FindingDetails, remedyFor } from "../review/finding-details.tsx";
import { type Choices, ReviewTable } from "../review/review-table.tsx";
import { useRows } from "../review/rows.ts";
import { Link, navigate, useAddress } from "../router.tsx";
import { said, strings, summaryOf } from "../strings.ts";
import { ONLY_INFORMATION } from "./findings.tsx";

const { findings: words } = strings;
const idsOf = (rows: readonly Finding[]): string[] => rows.map(({ id }) => id);

export function QueuePage({ kind }: { kind: FindingKind }): ReactNode {
  const { parameters } = useAddress();
  const { types, source } = useFilter();
  const [reason, setReason] = useState("");
  const mayEdit = Boolean(useEditor());
  const severity =
    kind === ONLY_INFORMATION ? "INFORMATION" : keyOf(words.severities, parameters.get("severity")?.toUpperCase());
  const dismissed = parameters.has("dismissed");
  const variables = {
    kind,
    severities: severity ? [severity] : (["FAULT", "REVIEW"] as const),
    types,
    source,
    dismissed,
  };
  const [title, meaning] = words.kinds[kind];
  const choices = dismissed
    ? { dismiss: { label: words.restore, decide: restore } }
    : {
        // A record that was never stored has no remedy here.
        ...(kind !== "REJECTED_RECORD" && { accept: { label: strings.review.accept, decide: accept } }),
        dismiss: { label: strings.dismiss, decide: dismissal(reason.trim() || words.usualReason) },
      };
  return (
    <Page
      title={title}
      lead={severity === "INFORMATION" ? `${meaning} ${words.nothingToDo}` : meaning}
      above={<Link to="/findings">{words.title}</Link>}
    >
      <Filters
        only={["type", "source"]}
        more={[
          ["severity", words.severity, words.severities],
          ["dismissed", words.shown, { yes: words.dismissedOnes }, words.openOnes],
        ]}
      >
        {mayEdit && (
          <Text
            label={words.reason}
            className="grow"
            placeholder={words.usualReason}
            value={reason}
            onChange={setReason}
          />
        )}
      </Filters>
      <Check>
        {(isCurrent) => (
          <Queue
            key={JSON.stringify([variables, isCurrent])}
            variables={variables}
            choices={mayEdit ? choices : {}}
            isCurrent={isCurrent}
          />
        )}
      </Check>
    </Page>
  );
}

interface QueueProps {
  readonly variables: Omit<FindingsQueryVariables, "first" | "after">;
  readonly choices: Choices<Finding>;
  readonly isCurrent: boolean;
}

function Queue({ variables, choices, isCurrent }: QueueProps): ReactNode {
  const list = useRows(FindingsDocument, variables, isCurrent);
  const mayEdit = Boolean(useEditor());
  return (
    <Loaded query={list}>
      {(rows) =>
        rows.length === 0 ? (
          isCurrent && <p className="card empty">{words.none}</p>
        ) : (
          <ReviewTable
            list={list}
            rows={rows}
            subject={words.finding}
            choices={choices}
            summary={({ codedMessage }) => said(codedMessage)}
            records={({ affects }) => affects}
            details={(finding) => <FindingDetails finding={finding} mayEdit={mayEdit} />}
          />
        )
      }
    </Loaded>
  );
}

const accept: Decide<Finding> = async (rows, settle) => {
  const fixable = rows.filter(({ fix }) => fix);
  if (fixable.length > 0) {
    const { fixed, skipped, change } = (await request(FixFindingsDocument, { ids: idsOf(fixable) })).fixFindings;
    const text = skipped > 0 ? words.mendedSome({ fixed, skipped }) : words.mended;
    settle(fixable, fixed > 0 ? { state: "done", text, undo: undoing(change?.id) } : { state: "failed", text });
  }
  await oneByOne<Finding>(async (finding) => {
    const form = remedyFor(finding);
    if (form?.action !== "establish") {
      if (form && rows.length === 1) navigate(form.address);
      throw new Error(words.needsForm);
    }
    const { change } = await request(EstablishGroupDocument, {
      id: finding.remedy?.record.id ?? "",
      alsoIds: [],
      dryRun: false,
    });
    return { text: summaryOf(change), undo: undoing(change.id) };
  })(
    rows.filter(({ fix }) => !fix),
    settle,
  );
};

function dismissal(reason: string): Decide<Finding> {
  return async (rows, settle) => {
    const ids = idsOf(rows);
    await request(DismissFindingsDocument, { ids, reason });
    settle(rows, { state: "done", text: words.dismissed, undo: () => request(RestoreFindingsDocument, { ids }) });
  };
}

const restore: Decide<Finding> = async (rows, settle) => {
  await request(RestoreFindingsDocument, { ids: idsOf(rows) });
  settle(rows, { state: "done", text: words.restored });
};
