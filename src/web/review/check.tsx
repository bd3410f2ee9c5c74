// Findings are shown as they stand while a long check goes on.
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import { request } from "../client.ts";
import { Loaded } from "../components/page.tsx";
import { CheckDocument } from "../generated/operations.ts";
import { strings } from "../strings.ts";

const POLL_MS = 1_000;

/** Starts the check, and follows it once to its end. */
export function Check({ children }: { children: (isCurrent: boolean) => ReactNode }): ReactNode {
  const query = useQuery({
    queryKey: [String(CheckDocument), useId()],
    queryFn: async () => (await request(CheckDocument, {})).findingsProgress,
    enabled: ({ state }) => !state.data?.isCurrent,
    refetchInterval: POLL_MS,
    gcTime: 0,
  });
  return (
    <Loaded query={query}>
      {({ isCurrent, done, total }) => (
        <>
          {!isCurrent && (
            <div className="notice">
              <p>{strings.findings.soFar}</p>
              <progress value={total ? (done ?? 0) / total : undefined} aria-label={strings.findings.counting} />
            </div>
          )}
          {children(isCurrent)}
        </>
      )}
    </Loaded>
  );
}
