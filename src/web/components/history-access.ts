import { useRequest } from "../client.ts";
import { MayReadHistoryDocument } from "../generated/operations.ts";

/** Off loopback it takes a token. Undefined until the server has said. */
export function useMayReadHistory(): boolean | undefined {
  // Only a new token changes it.
  return useRequest(MayReadHistoryDocument, {}, { refetchOnMount: false }).data?.mayReadHistory;
}
