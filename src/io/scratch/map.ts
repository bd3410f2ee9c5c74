import { quickHash } from "../../digest.ts";
import { openScratch } from "./open.ts";

/** 8 MB, of which a million keys set one bit in sixty. */
const FILTER_BITS = 2 ** 26;
const HELD = 200;

/** A map of any size. A bit for each hash tells most new keys without a read, so that they can be written together. */
export class ScratchMap {
  private readonly connection = openScratch(
    "CREATE TABLE map (key TEXT PRIMARY KEY, value REAL NOT NULL) WITHOUT ROWID",
  );
  private readonly met = new Uint8Array(FILTER_BITS / 8);
  private readonly held = new Map<string, number>();

  /** Sets the key, unless it is set. Then it returns the value that it has. */
  claim(key: string, value: number): number | undefined {
    const place = quickHash(key) % FILTER_BITS;
    const [byte, bit] = [this.met[place >> 3] ?? 0, 1 << (place & 7)];
    if (byte & bit) {
      const known =
        this.held.get(key) ?? this.connection.lists<[number]>("SELECT value FROM map WHERE key = ?", key)[0]?.[0];
      if (known !== undefined) return known;
    }
    this.met[place >> 3] = byte | bit;
    if (this.held.set(key, value).size >= HELD) {
      this.connection.insert("map", "key, value", [...this.held], (row) => [...row]);
      this.held.clear();
    }
    return undefined;
  }

  close(): void {
    this.connection.database.close();
  }
}
