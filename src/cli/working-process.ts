// What a server starts for its edits, and for each job.
import { takeOrders } from "../jobs/worker.ts";
import { compileEarly, tuneHeapForBatches } from "./engine.ts";

tuneHeapForBatches();
compileEarly();
takeOrders(process.argv[2] ?? "");
