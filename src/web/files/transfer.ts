// Files to and from the server. They are too large for GraphQL.
import { ApiError, authorization, errorIn } from "../client.ts";
import { ExternalState } from "../external-state.ts";
import { strings } from "../strings.ts";

export interface Upload {
  readonly key: number;
  readonly name: string;
  /** From 0 to 1. */
  readonly sent: number;
  /** The server's, once all of it is there. */
  readonly id?: string;
  readonly failure?: string;
  /** The job that was last started to load it. */
  readonly job?: string;
  abort(): void;
}

/** The files that were chosen and have not been loaded yet. */
export const uploads = new ExternalState<readonly Upload[]>([]);

let serial = 0;

/** `fetch` does not tell how much has been sent. */
export function upload(file: File): void {
  const [key, sending] = [serial++, new XMLHttpRequest()];
  uploads.set([...uploads.value, { key, name: file.name, sent: 0, abort: () => sending.abort() }]);
  sending.open("POST", "/uploads");
  for (const [name, value] of Object.entries(authorization())) sending.setRequestHeader(name, value);
  sending.responseType = "json";
  sending.upload.onprogress = ({ loaded, total }) => update(key, { sent: loaded / total });
  sending.onerror = () => update(key, { failure: strings.files.notSent });
  sending.onload = () =>
    update(key, sending.status === 201 ? { id: sending.response.id } : { failure: errorIn(sending.response).message });
  sending.send(file);
}

export function update(key: number, change: Partial<Upload>): void {
  uploads.set(uploads.value.map((one) => (one.key === key ? { ...one, ...change } : one)));
}

export function forget(gone: Upload): void {
  gone.abort();
  uploads.set(uploads.value.filter(({ key }) => key !== gone.key));
}

const KEPT_MS = 60_000;

/** A plain link could not carry the token. */
export async function download(path: string, name: string): Promise<void> {
  const response = await fetch(path, { headers: authorization() }).catch(() => {
    throw new ApiError(strings.noAnswer, undefined);
  });
  if (!response.ok) throw errorIn(await response.json().catch(() => null));
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}
