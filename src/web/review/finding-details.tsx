import type { ReactNode } from "react";
import { useRequest } from "../client.ts";
import { actionOf } from "../codes.ts";
import { keyOf } from "../components/filters.tsx";
import { EntityLink, Marc } from "../components/names.tsx";
import { Loaded } from "../components/page.tsx";
import { AuthorityMarcDocument, FindingRecordsDocument, type FindingsQuery } from "../generated/operations.ts";
import { addressOf, Link } from "../router.tsx";
import { byWhom, number, said, strings } from "../strings.ts";

export type Finding = FindingsQuery["page"]["nodes"][number];

const { findings: words } = strings;
const RECORDS_NAMED = 6;

/** The page on which a finding is mended, filled in as far as the finding goes. */
export function remedyFor({ id, field, remedy }: Finding): { action: keyof typeof words.mend; address: string } | null {
  const action = remedy && keyOf(words.mend, actionOf(remedy.edit));
  if (!remedy || !action) return null;
  const { record, other } = remedy;
  const isLink = action === "link";
  const parameters = new URLSearchParams({ ...(other && { other: other.id }), ...(isLink && { finding: id }) });
  const rest = (isLink ? `/${field}` : "") + (parameters.size > 0 ? `?${parameters}` : "");
  return { action, address: addressOf(record.kind, record.id, action) + rest };
}

export function FindingDetails({ finding, mayEdit }: { finding: Finding; mayEdit: boolean }): ReactNode {
  const { id, fix, dismissal, remedy } = finding;
  const form = remedyFor(finding);
  const pair = remedy?.edit === "MERGE" && remedy.other ? [remedy.record.id, remedy.other.id] : [];
  return (
    <>
      {dismissal && (
        <p>
          <bdi>{dismissal.reason}</bdi> <small>{byWhom(dismissal.editor, dismissal.at)}</small>
        </p>
      )}
      {mayEdit && !dismissal && (
        <p>
          {fix
            ? words.acceptFixes({ fix: said(fix) })
            : form?.action === "establish"
              ? words.acceptEstablishes
              : form && words.acceptOpens}{" "}
          {form && <Link to={form.address}>{words.mend[form.action]}</Link>}
        </p>
      )}
      <Loaded query={useRequest(FindingRecordsDocument, { id })}>
        {({ finding: whole }) => (
          <div className="concerned">
            {whole?.records.slice(0, RECORDS_NAMED).map(
              ({ kind, id, label }) =>
                !pair.includes(id) && (
                  <small key={kind + id}>
                    <Link to={addressOf(kind, id)}>
                      <bdi>{label ?? id}</bdi>
                    </Link>
                  </small>
                ),
            )}
          </div>
        )}
      </Loaded>
      <div className="columns">
        {pair.map((one) => (
          <Twin key={one} id={one} />
        ))}
      </div>
    </>
  );
}

function Twin({ id }: { id: string }): ReactNode {
  return (
    <div className="card">
      <Loaded query={useRequest(AuthorityMarcDocument, { id })}>
        {({ authority }) =>
          authority && (
            <>
              <EntityLink entity={authority} detailed />
              <p className="empty">
                {strings.books.title}: {number(authority.cited.totalCount)}
              </p>
              <Marc text={authority.marc ?? ""} />
            </>
          )
        }
      </Loaded>
    </div>
  );
}
