import { unique } from "../collections.ts";
import { UserError } from "../messages/errors.ts";
import { type Message, say } from "../messages/message.ts";

interface Held {
  readonly source: string | null;
}

export function checkSource(holdings: readonly Held[], source: string | null): string | null {
  if (holdings.some((holding) => holding.source === source)) return source;
  throw new UserError(
    "INVALID_INPUT",
    say("no-such-source", { source: source ?? "", choose: sourceChoices(holdings) }),
  );
}

export function sourceChoices(holdings: readonly Held[]): Message {
  const sources = unique(holdings.map(({ source }) => source)).map((source) => source ?? say("bare-source"));
  return sources.length > 0 ? say("choose-source", { sources }) : say("store-empty");
}
