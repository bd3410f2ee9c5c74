import { Reader } from "../../lookup/reader.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import { type CommonOptions, jsonOption, kindOption, storeCommand, toKind, usingStore } from "../command.ts";
import { authorityLines, authorityView } from "../show-authority.ts";
import { bibliographicLines, bibliographicView } from "../show-bibliographic.ts";
import { print, printJson } from "../terminal.ts";

interface Options extends CommonOptions {
  readonly kind: string;
}

export const showCommand = storeCommand("show", "show an entity or a bibliographic record, with its links", [
  "287009635",
  "912-2 --kind bibliographic",
])
  .argument("<id>", "with SOURCE: before it where it has a source")
  .addOption(kindOption())
  .addOption(jsonOption())
  .action((id: string, { store: location, kind, json }: Options) =>
    usingStore(location, async (store) => {
      const reader = new Reader(store);
      const [authority, [record]] = await Promise.all([reader.authority(id), reader.bibliographic([id])]);
      if (toKind(kind) === "AUTHORITY" && authority) {
        return json
          ? printJson(await authorityView(reader, authority))
          : print(await authorityLines(reader, authority));
      }
      if (toKind(kind) === "BIBLIOGRAPHIC" && record) {
        const view = await bibliographicView(reader, record);
        return json ? printJson(view) : print(bibliographicLines(view));
      }
      const missing = say("no-such-record", { kind: say(`kind-${toKind(kind)}`), id });
      const other = authority ? "authority" : "bibliographic";
      throw new UserError("NOT_FOUND", authority || record ? say("other-kind-has-id", { missing, other }) : missing);
    }),
  );
