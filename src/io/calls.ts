import { type BirpcReturn, createBirpc } from "birpc";
import { codeOf, UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";

export type Remote<Functions extends object> = BirpcReturn<Functions, object>;

/** birpc has a call's error under `e`. */
interface Packet {
  readonly e?: unknown;
  readonly refusal?: Pick<UserError, "code" | "coded">;
}

/** Offers `own` to the other side of a channel, and gives that side's functions. */
export function callsOver<Functions extends object>(
  channel: { on(event: "message", receive: (packet: Packet) => void): unknown },
  send: (packet: Packet) => void,
  own: object = {},
): Remote<Functions> {
  return createBirpc<Functions, object>(own, {
    post: send,
    on: (receive) => channel.on("message", receive),
    serialize: packed,
    deserialize: ({ refusal, ...packet }: Packet) =>
      refusal ? { ...packet, e: new UserError(refusal.code, refusal.coded) } : packet,
    timeout: -1,
  });
}

/** An error loses its class and its own properties on the way, and a driver's loses its message too. */
function packed(packet: Packet): Packet {
  const { e: error } = packet;
  if (!(error instanceof Error)) return packet;
  const plain = Object.assign(new Error(error.message), { stack: error.stack });
  return { ...packet, e: plain, refusal: refusalIn(error) };
}

function refusalIn(error: Error): Packet["refusal"] {
  if (error instanceof UserError) return { code: error.code, coded: error.coded };
  const isOutOfMemory =
    /^(?:ERR_WORKER_OUT_OF_MEMORY|ERR_STRING_TOO_LONG|SQLITE_NOMEM)$/.test(codeOf(error)) ||
    /^(?:Array buffer allocation failed|Invalid string length)/.test(error.message);
  return isOutOfMemory ? { code: "LIMIT_EXCEEDED", coded: say("out-of-memory") } : undefined;
}

/** For when the other side has died. */
export function failAll(remote: Pick<Remote<object>, "$rejectPendingCalls">, error: unknown): void {
  remote.$rejectPendingCalls(({ reject }) => reject(error));
}
