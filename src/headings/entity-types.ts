// The kinds of entity. A new kind is a row here, a value of the schema's EntityType, and its tags in each dialect.

interface EntityKind {
  /** Its type in the schema, and its label in Neo4j. */
  readonly typeName: string;
  /** In English, for other programs' users. */
  readonly label: string;
  /** Stands for it in a posting. Never change one without raising PROJECTION_VERSION. */
  readonly letter: string;
  /** Names are searched and established without being asked for by type. Topics and titles are not. */
  readonly isName: boolean;
  /** Whether it can lie above or below another. */
  readonly hasHierarchy: boolean;
}

export const ENTITY_KINDS = {
  CORPORATE_BODY: { typeName: "CorporateBody", label: "Corporate body", letter: "c", isName: true, hasHierarchy: true },
  PERSON: { typeName: "Person", label: "Person", letter: "p", isName: true, hasHierarchy: false },
  FAMILY: { typeName: "Family", label: "Family", letter: "f", isName: true, hasHierarchy: false },
  PLACE: { typeName: "Place", label: "Place", letter: "g", isName: true, hasHierarchy: true },
  OTHER: { typeName: "OtherAuthority", label: "Other", letter: "o", isName: false, hasHierarchy: false },
} as const satisfies Record<string, EntityKind>;

export type EntityType = keyof typeof ENTITY_KINDS;

export const ALL_TYPES = Object.keys(ENTITY_KINDS) as readonly EntityType[];
export const NAME_TYPES = ALL_TYPES.filter(isNameType);

export function isNameType(type: EntityType): boolean {
  return ENTITY_KINDS[type].isName;
}
