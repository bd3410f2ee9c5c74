// Who gives entities their numbers, and how each writes them.

export interface Register {
  /** Its name in the API, and in 024 $2. */
  readonly scheme: string;
  /** Its name in a key, as in `(DLC)n79021164`, where that is another. */
  readonly agency?: string;
  /** What else people write before its numbers, in capitals. */
  readonly labels?: readonly string[];
  /** Its numbers stand for authority records, and do not only say who is meant. */
  readonly isAuthorityFile?: true;
  /** Those whose addresses end in its numbers. */
  readonly hosts: readonly string[];
  /** What comes before a number in the address that we write. */
  readonly address: string;
  /** Finds the number in an address, where that is not simply its last part. */
  readonly path?: RegExp;
  /** One spelling for all of a number's. The number has no spaces. */
  readonly normalised?: (value: string) => string;
  readonly isValid?: (value: string) => boolean;
}

const CROCKFORD = "0123456789abcdefghjkmnpqrstvwxyz";

const plain = (value: string): string => value.replaceAll("-", "").toUpperCase();

/** ISO 7064, MOD 11-2. */
function hasCheckCharacter(value: string): boolean {
  const sum = [...plain(value)].reduce((total, digit) => (total * 2 + (digit === "X" ? 10 : Number(digit))) % 11, 0);
  return /^\d{15}[\dX]$/.test(plain(value)) && sum === 1;
}

/** ISO 7064, MOD 97-10, of a number in base 32. */
function hasCheckDigits(value: string): boolean {
  const number = [...value.slice(0, -2)].reduce((total, digit) => total * 32 + CROCKFORD.indexOf(digit), 0);
  return /^0[0-9a-hjkmnp-tv-z]{6}\d\d$/.test(value) && Number(value.slice(-2)) === 98 - ((number * 100) % 97);
}

/** `n79-21164`, as a card prints it, is `n79021164`. */
function normalisedLccn(value: string): string {
  return value
    .toLowerCase()
    .replace(/(?<=^[a-z]{0,3}\d{2,4})-(\d{1,6})$/, (_, serial: string) => serial.padStart(6, "0"));
}

const REGISTERS: readonly Register[] = [
  {
    scheme: "ISNI",
    hosts: ["isni.org", "isni.oclc.org"],
    address: "https://isni.org/isni/",
    normalised: plain,
    isValid: hasCheckCharacter,
  },
  {
    scheme: "ORCID",
    hosts: ["orcid.org"],
    address: "https://orcid.org/",
    normalised: (value) => plain(value).replace(/.{4}(?=.)/g, "$&-"),
    isValid: hasCheckCharacter,
  },
  {
    scheme: "ROR",
    hosts: ["ror.org"],
    address: "https://ror.org/",
    normalised: (value) => value.toLowerCase(),
    isValid: hasCheckDigits,
  },
  {
    scheme: "VIAF",
    hosts: ["viaf.org"],
    address: "https://viaf.org/viaf/",
    path: /^(?:\/[a-z]{2})?(?:\/viaf)?\/(\d+)(?:\/|$)/,
  },
  {
    scheme: "WIKIDATA",
    labels: ["WD"],
    hosts: ["wikidata.org", "m.wikidata.org"],
    address: "https://www.wikidata.org/entity/",
    normalised: (value) => value.toUpperCase(),
  },
  {
    scheme: "GND",
    agency: "DE-588",
    isAuthorityFile: true,
    hosts: ["d-nb.info", "explore.gnd.network", "lobid.org"],
    address: "https://d-nb.info/gnd/",
    path: /^\/gnd\/([\dXx-]+)/,
  },
  { scheme: "IDREF", labels: ["PPN"], isAuthorityFile: true, hosts: ["idref.fr"], address: "https://www.idref.fr/" },
  {
    scheme: "LCCN",
    agency: "DLC",
    labels: ["LC", "LCNAF", "NAF"],
    isAuthorityFile: true,
    hosts: ["id.loc.gov", "lccn.loc.gov"],
    address: "https://lccn.loc.gov/",
    normalised: normalisedLccn,
  },
  {
    scheme: "FAST",
    isAuthorityFile: true,
    hosts: ["id.worldcat.org"],
    address: "https://id.worldcat.org/fast/",
    normalised: (value) => value.replace(/^(?:fst)?0*(?=\d)/i, ""),
  },
];

const BY_NAME = new Map(
  REGISTERS.flatMap((register) =>
    [register.scheme, register.agency ?? register.scheme].map((name) => [name, register] as const),
  ),
);
const BY_HOST = new Map(REGISTERS.flatMap((register) => register.hosts.map((host) => [host, register] as const)));

/** By its scheme or its agency, in capitals. */
export function registerNamed(name: string): Register | undefined {
  return BY_NAME.get(name);
}

/** By any name that a person may give it. */
export function registerCalled(label: string): Register | undefined {
  const name = label.toUpperCase();
  return BY_NAME.get(name) ?? REGISTERS.find(({ labels }) => labels?.includes(name));
}

export function registerAt(host: string): Register | undefined {
  return BY_HOST.get(host.toLowerCase());
}

/** Whether it is one like ISNI, which gives an entity one number and keeps no authority record of it. */
export function onlyIdentifies(name: string): boolean {
  return BY_NAME.has(name) && !BY_NAME.get(name)?.isAuthorityFile;
}
