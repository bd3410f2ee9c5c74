import type { GovernmentLevel } from "../dialects/model/codes.ts";
import { countryCode } from "../dialects/model/countries.ts";
import type { EntityType } from "../headings/entity-types.ts";
import { NAME_TYPES } from "../headings/entity-types.ts";
import { type Entity, RETIRED, type Status } from "./model.ts";

/** As a user gives it. */
export interface FilterInput {
  readonly types?: readonly EntityType[] | null;
  readonly statuses?: readonly Status[] | null;
  readonly source?: string | null;
  readonly country?: string | null;
  readonly governmentLevel?: GovernmentLevel | null;
  readonly isMeeting?: boolean | null;
}

/** Null lets everything pass. The source "" is that of bare ids. */
export interface Filter extends Required<FilterInput> {
  readonly types: readonly EntityType[];
  /** In a store, names with these statuses pass whatever else is asked: what counts is the entity that they lead to. */
  readonly exempt: readonly Status[];
}

/** Topics and titles are left out unless they are asked for. */
export function toFilter(input?: FilterInput | null): Filter {
  return {
    types: input?.types?.length ? input.types : NAME_TYPES,
    exempt: RETIRED,
    statuses: input?.statuses?.length ? input.statuses : null,
    source: input?.source?.toLowerCase() ?? null,
    country: input?.country ? countryCode(input.country) : null,
    governmentLevel: input?.governmentLevel ?? null,
    isMeeting: input?.isMeeting ?? null,
  };
}

/** Whether the filter asks for something that a name does not repeat of its entity. */
export function needsEntity({ country, governmentLevel, isMeeting }: Filter): boolean {
  return country !== null || governmentLevel !== null || isMeeting !== null;
}

export function passes(entity: Entity, filter: Filter): boolean {
  return (
    filter.types.includes(entity.type) &&
    (filter.statuses?.includes(entity.status) ?? true) &&
    (filter.source === null || filter.source === (entity.source ?? "")) &&
    (filter.country === null || entity.countries.includes(filter.country)) &&
    (filter.governmentLevel === null || filter.governmentLevel === entity.governmentLevel) &&
    (filter.isMeeting === null || filter.isMeeting === entity.isMeeting)
  );
}
