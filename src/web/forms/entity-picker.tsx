import { type ReactNode, useState } from "react";
import { useRequest } from "../client.ts";
import type { Entity } from "../components/hierarchy.tsx";
import { NameBox } from "../components/name-box.tsx";
import { EntityLink } from "../components/names.tsx";
import { type AuthorityFilter, EntityDocument } from "../generated/operations.ts";
import { navigate, useAddress, withParameters } from "../router.tsx";

/** The second entity of a change. It is kept in the address, so that a finding can name it. */
export function useOther(): Entity | null {
  const id = useAddress().parameters.get("other") ?? "";
  return useRequest(EntityDocument, { id }, { enabled: id !== "" }).data?.authority ?? null;
}

export function EntityPicker({ label, filter }: { label: string; filter: AuthorityFilter }): ReactNode {
  const [text, setText] = useState("");
  const other = useOther();
  const pick = (id: string): void => {
    setText("");
    navigate(withParameters({ other: id }), { replace: true });
  };
  return (
    <>
      <NameBox label={label} value={text} filter={filter} onChange={setText} onPick={({ id }) => pick(id)} />
      {other && (
        <p>
          <EntityLink entity={other} detailed />
        </p>
      )}
    </>
  );
}
