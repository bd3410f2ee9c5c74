import { DIALECTS } from "../dialects/dialects.ts";
import type { AuthorityData } from "../dialects/model/model.ts";
import type { StoredRecord } from "../graph/model.ts";
import type { LoggedVersion } from "../history/steps.ts";
import { unpack } from "../marc/packed.ts";
import type { MarcRecord } from "../marc/record.ts";

/** An authority record on its way out. However many steps look at it, it is unpacked once, and read once or not at all. */
export class Unpacked<Stored extends LoggedVersion = StoredRecord> {
  readonly marc: MarcRecord;
  private read: AuthorityData | null | undefined;

  constructor(readonly stored: Stored) {
    this.marc = unpack(stored.marc);
  }

  /** Null for a reference record. */
  get data(): AuthorityData | null {
    if (this.read === undefined) this.read = DIALECTS[this.stored.dialect].readAuthority(this.marc);
    return this.read;
  }
}
