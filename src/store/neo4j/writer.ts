// The writes of one process take turns here, and those that have waited together share a transaction. Its beginning,
// its lock and its commit cost as much as a small edit, and Neo4j's own queue for a lock keeps the processor busy.
import { randomBytes } from "node:crypto";
import { UserError } from "../../messages/errors.ts";
import { parseState } from "../state.ts";
import type { Transaction } from "../store.ts";
import { LOCK } from "./graph-shape.ts";
import { checkFormat } from "./migrate.ts";
import type { Server } from "./server.ts";
import { Neo4jTransaction } from "./transaction.ts";

/** More than can be committed between a write's first try and its last. */
const WRITES_REMEMBERED = 500;
const BEGIN = `${LOCK} WITH store, coalesce(store.writes, []) AS writes
  SET store.writes = writes[-${WRITES_REMEMBERED}..] + $token RETURN [store.format, $token IN writes, store.json]`;
/** After this, a transaction takes no further write. Those that it has made are waiting for their answers. */
const SHARED_MS = 100;

interface Write {
  readonly work: (transaction: Transaction) => Promise<unknown>;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
}

export class Writer {
  private readonly waiting: Write[] = [];
  private isAtWork = false;

  constructor(private readonly server: Server) {}

  write<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.waiting.push({ work, resolve: resolve as Write["resolve"], reject });
      if (!this.isAtWork) void this.takeTurns();
    });
  }

  private async takeTurns(): Promise<void> {
    this.isAtWork = true;
    while (this.waiting.length > 0) this.waiting.unshift(...(await this.together(this.waiting.splice(0))));
    this.isAtWork = false;
  }

  /** Answers some of the writes, and gives the others. */
  private async together(writes: readonly Write[]): Promise<Write[]> {
    // It is committed with the work, so a second try can tell that the first went through.
    const token = randomBytes(6).toString("base64url");
    let answers: (() => void)[] | undefined;
    let atFault: Write | undefined;
    try {
      await this.server.write(async (run) => {
        atFault = undefined;
        const [[format, isCommitted, state] = [0, false, null]] = await run<[number, boolean, string | null]>(BEGIN, {
          token,
        });
        checkFormat(format, this.server.address);
        if (answers && isCommitted) return;
        const transaction = new Neo4jTransaction(run, parseState(state));
        const [deadline, made] = [performance.now() + SHARED_MS, [] as (() => void)[]];
        for (const write of writes) {
          const written = transaction.writes;
          try {
            const result = await write.work(transaction);
            made.push(() => write.resolve(result));
          } catch (error) {
            // A refusal that has written nothing harms no other write, but it may rest on theirs.
            if (error instanceof UserError && transaction.writes === written && writes.length > 1)
              made.push(() => write.reject(error));
            else {
              atFault = write;
              throw error;
            }
          }
          if (performance.now() > deadline) break;
        }
        answers = made;
      });
    } catch (error) {
      if (atFault && atFault !== writes[0]) {
        // It may have failed for what the others wrote, and that is taken back with it.
        const at = writes.indexOf(atFault);
        return [...(await this.together(writes.slice(0, at))), ...writes.slice(at)];
      }
      const failed = atFault ? 1 : (answers?.length ?? writes.length);
      for (const { reject } of writes.slice(0, failed)) reject(error);
      return writes.slice(failed);
    }
    for (const answer of answers ?? []) answer();
    return writes.slice(answers?.length);
  }
}
