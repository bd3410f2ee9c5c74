// The proposed groups of names, to go through.
import { type ReactNode, useState } from "react";
import { useEditor } from "../client.ts";
import { Action } from "../components/action.tsx";
import { Filters, useFilter } from "../components/filters.tsx";
import { Name } from "../components/names.tsx";
import { Loaded, Page } from "../components/page.tsx";
import { JobEntry } from "../files/job-list.tsx";
import { isActive, startJob, useJobs } from "../files/jobs.ts";
import { NameGroupsDocument, StartClusterDocument } from "../generated/operations.ts";
import { oneByOne } from "../review/decisions.ts";
import {
  AS_PROPOSED,
  acceptGroup,
  dismissGroup,
  type Group,
  keptOf,
  namesOf,
  type Picks,
} from "../review/group-decisions.ts";
import { GroupDetails } from "../review/group-details.tsx";
import { ReviewTable } from "../review/review-table.tsx";
import { useRows } from "../review/rows.ts";
import { useAddress } from "../router.tsx";
import { strings } from "../strings.ts";

const { groups: words } = strings;

export function GroupsPage(): ReactNode {
  const job = useJobs().data?.jobs.nodes.find(({ kind }) => kind === "CLUSTER");
  const isBusy = job !== undefined && isActive(job);
  return (
    <Page title={words.title} lead={words.lead}>
      {job && job.status !== "DONE" && (
        <div className="card">
          <JobEntry job={job} />
        </div>
      )}
      {/* It is read anew when a clustering has ended. */}
      {!isBusy && <GroupList />}
    </Page>
  );
}

function GroupList(): ReactNode {
  const { types, source } = useFilter();
  const sure = useAddress().parameters.get("sure");
  const variables = { types, source, isSure: sure === null ? null : sure === "yes" };
  const list = useRows(NameGroupsDocument, variables);
  const [changed, setChanged] = useState<Readonly<Record<string, Picks>>>({});
  const mayEdit = Boolean(useEditor());
  const picksOf = ({ id }: Group): Picks => changed[id] ?? AS_PROPOSED;
  const choices = {
    accept: { label: strings.review.accept, decide: oneByOne<Group>((group) => acceptGroup(group, picksOf(group))) },
    dismiss: { label: words.notSame, decide: oneByOne(dismissGroup) },
  };
  const find = mayEdit && (
    <Action className={list.total === 0 ? "primary" : "small"} onPress={() => startJob(StartClusterDocument, {})}>
      {list.total === 0 ? words.find : words.findAgain}
    </Action>
  );
  return (
    <>
      <Filters only={["type", "source"]} more={[["sure", words.certainty, { yes: words.sure, no: words.doubtful }]]} />
      <Loaded query={list}>
        {(rows) => (
          <>
            {rows.length === 0 ? (
              <p className="card empty">{words.none}</p>
            ) : (
              <ReviewTable
                key={JSON.stringify(variables)}
                list={list}
                rows={rows}
                subject={words.names}
                choices={mayEdit ? choices : {}}
                summary={(group) => <Summary group={group} picks={picksOf(group)} />}
                records={({ members }) => members.reduce((sum, { records }) => sum + records, 0)}
                details={(group) => (
                  <GroupDetails
                    group={group}
                    picks={picksOf(group)}
                    onChange={mayEdit ? (picks) => setChanged({ ...changed, [group.id]: picks }) : undefined}
                  />
                )}
              />
            )}
            <p className="buttons">{find}</p>
          </>
        )}
      </Loaded>
    </>
  );
}

function Summary({ group, picks }: { group: Group; picks: Picks }): ReactNode {
  const [first = namesOf(group)[0]] = keptOf(group, picks);
  const others = namesOf(group).filter((name) => name !== first);
  return (
    <>
      <strong>{first && <Name form={first.heading} />}</strong>{" "}
      <span className={`tag ${group.isSure ? "good" : "caution"}`}>{group.isSure ? words.sure : words.doubtful}</span>
      <small className="others">
        <bdi>{others.map(({ heading }) => heading.text).join(" | ")}</bdi>
      </small>
    </>
  );
}
