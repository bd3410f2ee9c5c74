import type { ReactNode } from "react";
import { countryName, languageTag, TYPES } from "../codes.ts";
import type { AuthorityStatus, BriefFragment, FormFragment } from "../generated/operations.ts";
import { addressOf, Link } from "../router.tsx";
import { strings } from "../strings.ts";

/** A name in its own language and direction. */
export function Name({ form }: { form: FormFragment }): ReactNode {
  return (
    <bdi dir="auto" lang={languageTag(form.language, form.script)}>
      {form.text || strings.noName}
    </bdi>
  );
}

export function Status({ status }: { status: AuthorityStatus }): ReactNode {
  return status === "ESTABLISHED" ? null : <span className="tag caution">{strings.statuses[status]}</span>;
}

/** `detailed` adds what tells two of one name apart. */
export function EntityLink({
  entity,
  form = entity.heading,
  detailed = false,
}: {
  entity: BriefFragment;
  form?: FormFragment;
  detailed?: boolean;
}): ReactNode {
  const kind = entity.__typename === "CorporateBody" ? [] : [strings.types[TYPES[entity.__typename]]];
  const details = [
    ...kind,
    ...entity.nationality.map(({ country }) => countryName(country)),
    ...(entity.status === "UNESTABLISHED" ? [] : [entity.id]),
  ];
  return (
    <span>
      <Link to={addressOf("AUTHORITY", entity.id)}>
        <Name form={form} />
      </Link>{" "}
      <Status status={entity.status} />
      {detailed && <small> {details.join(" · ")}</small>}
    </span>
  );
}

export function Marc({ text }: { text: string }): ReactNode {
  const long = text.split("\n").length > 40;
  // A box that scrolls must take the focus, or a keyboard cannot scroll it.
  return (
    <pre className={long ? "marc long" : "marc"} tabIndex={long ? 0 : undefined}>
      {text}
    </pre>
  );
}
