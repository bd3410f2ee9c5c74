import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import type { ActionContext, Interruption } from "../actions/action.ts";
import type { ActionName, InputOf } from "../actions/registry.ts";
import type { Actor } from "../editing/core/operation.ts";
import type { Remote } from "../io/calls.ts";
import { callsOver, failAll } from "../io/calls.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { packageUrl } from "../package-files.ts";

type Caller = Actor & Pick<ActionContext, "isResumed">;

/** What a server asks of its process. */
export interface Orders {
  perform(name: ActionName, input: InputOf<ActionName>, caller: Caller): Promise<unknown>;
  standBack(): Promise<void>;
  interrupt(reason: Interruption): void;
  close(): Promise<void>;
}

/** What a job tells while it runs. */
export type Listeners = Pick<ActionContext, "onProgress" | "onNote">;

/** After this, a process that is to close is killed. */
const CLOSING_MS = 5_000;
/** V8 aborts when its heap is full, and Linux kills when the machine's memory is. Windows has a status for an abort. */
const OUT_OF_MEMORY = ["SIGABRT", "SIGTRAP", "SIGKILL", 134];
/** How much of what a dying process printed goes into the log. */
const LAST_WORDS = 2_000;

/**
 * A process with its own connection to a store, so that long work holds up no reader. It starts again if it dies.
 * A thread would not do: where one allocation is too large for a thread's heap, V8 ends the whole process.
 */
export class StoreProcess {
  private running: { readonly child: ChildProcess; readonly orders: Remote<Orders> } | undefined;

  constructor(
    private readonly location: string,
    private readonly listeners: Listeners = { onProgress() {}, onNote() {} },
  ) {}

  /** Starts the process where none is running. */
  start(): Remote<Orders> {
    if (this.running) return this.running.orders;
    const child = fork(packageUrl("dist/cli/working-process.js"), [this.location], {
      execArgv: process.execArgv.filter((flag) => /^--max[-_]old[-_]space[-_]size/.test(flag)),
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    // Sending fails only where the process has died, and those who wait are told of that.
    const orders = callsOver<Orders>(child, (packet) => child.send(packet, () => undefined), this.listeners);
    let printed = "";
    child.stderr?.on("data", (chunk: Buffer) => {
      printed = (printed + chunk).slice(-LAST_WORDS);
    });
    child.on("error", (error) => failAll(orders, error));
    child.on("close", (status, signal) => {
      this.running = undefined;
      failAll(orders, causeOfDeath(signal ?? status ?? 0, printed));
    });
    this.running = { child, orders };
    return orders;
  }

  interrupt(reason: Interruption): void {
    void this.running?.orders.interrupt.asEvent(reason);
  }

  /** With `patiently`, the store may take its time to tidy up after an import. */
  async close(patiently = false): Promise<void> {
    if (!this.running) return;
    const { child, orders } = this.running;
    const kill = (): void => {
      failAll(orders, "suspended" satisfies Interruption);
      child.kill("SIGKILL");
    };
    const deadline = patiently ? undefined : setTimeout(kill, CLOSING_MS);
    void orders.close.asEvent();
    await once(child, "close").catch(() => undefined);
    clearTimeout(deadline);
  }
}

function causeOfDeath(ending: string | number, printed: string): unknown {
  if (OUT_OF_MEMORY.includes(ending)) return new UserError("LIMIT_EXCEEDED", say("out-of-memory"));
  // The signal that stops the server came before the process had learnt to leave it to the server.
  if (ending === "SIGINT" || ending === "SIGTERM") return "suspended" satisfies Interruption;
  return new Error(`The working process has ended with ${ending}. ${printed}`);
}
