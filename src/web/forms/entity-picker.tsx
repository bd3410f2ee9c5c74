import { type ReactNode, useState } from "react";
import { useRequest } from "../client.ts";
import type { Entity } from "../components/hierarchy.tsx";
import { NameBox } from "../components/name-box.tsx";
import { EntityLink } from "../components/names.tsx";
import { type AuthorityFilter, EntityDocument } from "../generated/operations.ts";
import { navigate, useAddress, withParameters } from "../router.tsx";
import { strings } from "../strings.ts";

/** The second entity of a change. It is kept in the address, so that a finding can name it. */
export function useOther(): Entity | null {
  const id = useAddress().parameters.get("other") ?? "";
  return useRequest(EntityDocument, { id }, { enabled: id !== "" }).data?.authority ?? null;
}

/** The box shows the pick. Typing over that gives it up, so that a form never acts on a name which is no longer there. */
export function EntityPicker({ label, filter }: { label: string; filter: AuthorityFilter }): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const isPicked = useAddress().parameters.has("other");
  const other = useOther();
  const set = (text: string, id: string | null): void => {
    setTyped(text);
    if (id || isPicked) navigate(withParameters({ other: id }), { replace: true });
  };
  return (
    <>
      <NameBox
        label={label}
        value={typed ?? other?.heading.text ?? ""}
        filter={filter}
        onChange={(text) => set(text, null)}
        onPick={({ id, heading }) => set(heading.text, id)}
      />
      {other && (
        <p>
          <EntityLink entity={other} detailed />
        </p>
      )}
      {!isPicked && typed?.trim() && <p className="empty">{strings.edit.notPicked}</p>}
    </>
  );
}
