import { type Message, say } from "../messages/message.ts";
import { excerpt, type Problem, RecordError } from "./problem.ts";
import { type Field, LEADER_LENGTH, type MarcRecord, type Subfield } from "./record.ts";

const TAG = /^[0-9A-Za-z]{3}$/;

/**
 * Collects what a parser finds, and refuses what no MARC syntax could write back. It goes on after a fault,
 * so that a rejected record can still be named by its id.
 */
export class RecordBuilder {
  readonly warnings: Problem[] = [];
  fault: Problem | null = null;
  private leader: string | null = null;
  private readonly fields: Field[] = [];

  get record(): MarcRecord {
    return { leader: this.leader, fields: this.fields };
  }

  reject(field: string | null, message: Message): void {
    this.fault ??= { kind: "damaged-record", field, message };
  }

  /** Runs one step of parsing, and takes a RecordError from it as this record's fault. */
  attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof RecordError)) throw error;
      this.fault ??= error.problem;
    }
  }

  setLeader(leader: string): void {
    if (this.leader !== null) this.reject(null, say("two-leaders"));
    // An editor may leave blanks at the end of the line, and other programs refuse a leader that is too long.
    else if (leader) this.leader = leader.slice(0, LEADER_LENGTH) + leader.slice(LEADER_LENGTH).trimEnd();
  }

  addControlField(tag: string, value: string): void {
    if (this.checkTag(tag)) this.fields.push({ tag, value });
  }

  addDataField(tag: string, ind1: string, ind2: string, subfields: readonly Subfield[]): void {
    if (!this.checkTag(tag)) return;
    for (const { code } of subfields) {
      if (!isOneCharacter(code)) this.reject(tag, say("long-subfield-code", { code: excerpt(code) }));
    }
    this.fields.push({ tag, ind1: this.indicator(tag, ind1), ind2: this.indicator(tag, ind2), subfields });
  }

  /** For a parser whose patterns let no bad tag, indicator or code through. */
  addSoundFields(fields: readonly Field[]): void {
    for (const field of fields) this.fields.push(field);
  }

  /** For syntaxes in which the indicators are whatever stands before the first subfield. */
  addDelimitedField(tag: string, indicators: string, subfields: readonly Subfield[]): void {
    const [ind1 = " ", ind2 = " ", ...rest] = indicators;
    if (rest.join("").trim() && isLocal(tag)) {
      const hasIndicators = /^[\d #|]{2}/.test(indicators);
      const text = this.strayText(tag, hasIndicators ? rest.join("") : indicators);
      this.addDataField(tag, hasIndicators ? ind1 : " ", hasIndicators ? ind2 : " ", [text, ...subfields]);
      return;
    }
    if (rest.join("").trim()) {
      this.reject(tag, say("text-before-subfields", { text: excerpt(indicators) }));
    } else if (indicators.length < 2) {
      const message = say("too-few-indicators");
      this.warnings.push({ kind: "invalid-indicator", field: tag, message });
    }
    this.addDataField(tag, ind1, ind2, subfields);
  }

  /** Text that stands outside the subfields of a local field, as a subfield, since no syntax can write it back as it was. */
  strayText(tag: string, text: string): Subfield {
    const message = say("stray-text-kept", { text: excerpt(text.trim()) });
    this.warnings.push({ kind: "text-outside-subfield", field: tag, message });
    return { code: "a", value: text.trim() };
  }

  private checkTag(tag: string): boolean {
    const valid = TAG.test(tag);
    if (!valid) this.reject(tag || null, say("invalid-tag", { tag: excerpt(tag) }));
    return valid;
  }

  private indicator(tag: string, written: string): string {
    if (isOneCharacter(written)) return written;
    const indicator = written.trim() || " ";
    if (!isOneCharacter(indicator)) this.reject(tag, say("long-indicator", { indicator: excerpt(written) }));
    return indicator;
  }
}

/** Every dialect leaves the tags with a 9 or a letter in them to each library, all but a few, such as 490. */
export function isLocal(tag: string): boolean {
  return /9|\D/.test(tag) && tag !== "490";
}

function isOneCharacter(text: string): boolean {
  return text.length === 1 || (text.length === 2 && (text.codePointAt(0) ?? 0) > 0xffff);
}

/** The text after a subfield delimiter: its first character is the code. */
export function toSubfield(text: string): Subfield {
  const width = (text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1;
  return { code: text.slice(0, width), value: text.slice(width) };
}

/**
 * For syntaxes that do not say which fields are control fields. A 00X with subfields is COMARC's, and any other
 * field without subfields is kept as plain text. `head` is what stands before the first subfield.
 */
export function isControlContent(tag: string, head: string, hasSubfields: boolean): boolean {
  return tag.startsWith("00") ? !hasSubfields || head.length > 2 : !hasSubfields && head.length !== 2;
}
