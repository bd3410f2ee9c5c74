// How a list of names would be read, with all that a user needs to answer the questions about it.
import type { InputFile } from "../io/files.ts";
import type { Reading } from "../marc/charsets/readings.ts";
import { UserError } from "../messages/errors.ts";
import type { Message } from "../messages/message.ts";
import { chooseTable, columnsOf, innerFile, type ListChoice, openList, survey } from "./name-list.ts";
import { listReadings } from "./text-table.ts";

export interface ListRecognition {
  sheets: readonly string[];
  sheet: string | null;
  columns: readonly (readonly string[])[];
  /** From 1. */
  column: number | null;
  names: number;
  fault: Message | null;
  readings: readonly Reading[];
}

export async function recogniseList(file: InputFile, choice: ListChoice): Promise<ListRecognition> {
  const found: ListRecognition = {
    sheets: [],
    sheet: null,
    columns: [],
    column: null,
    names: 0,
    fault: null,
    readings: [],
  };
  try {
    const open = await openList(file, choice);
    found.sheets = open.sheets;
    const table = chooseTable(file.name, open, choice);
    found.sheet = table.sheet;
    found.columns = columnsOf(table);
    const { header, column, names } = await survey(file.name, table, choice);
    found.columns = columnsOf(table, header);
    found.column = column + 1;
    found.names = names;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    found.fault = error.coded;
  }
  if (choice.encoding || found.fault?.code === "list-not-in-charset")
    found.readings = await listReadings(await innerFile(file));
  return found;
}
