// Files go to and from jobs as plain bodies, since they are too large for GraphQL.

import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { type Context, Hono } from "hono";
import type { JobFiles } from "../jobs/job-files.ts";
import { downloadName, jobById } from "../jobs/table.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { Store } from "../store/store.ts";
import { checkedEditor } from "./editors.ts";
import { LIMITS } from "./graphql/limits.ts";

export function jobFileRoutes(store: Store, files: JobFiles, editorIn: (context: Context) => string | null): Hono {
  const checkToken = (context: Context): string => checkedEditor(editorIn(context), "jobs-need-token");
  return new Hono()
    .post("/uploads", async (context) => {
      // A body that is refused is not read to its end, so the connection cannot serve another request.
      context.header("connection", "close");
      checkToken(context);
      const body = (context.req.raw.body ?? Readable.from([])) as AsyncIterable<Uint8Array>;
      return context.json({ id: await files.upload(body, LIMITS.uploadBytes) }, 201);
    })
    .get("/jobs/:id/file", async (context) => {
      checkToken(context);
      const job = await jobById(store, context.req.param("id"));
      const path = job?.status === "DONE" && job.file && files.existing(job.file);
      if (!path) throw new UserError("NOT_FOUND", say("no-job-file"));
      return context.body(Readable.toWeb(createReadStream(path)) as ReadableStream, 200, {
        "content-type": "application/octet-stream",
        "content-disposition": `attachment; filename="${downloadName(job)}"`,
        "cache-control": "no-store",
      });
    });
}
