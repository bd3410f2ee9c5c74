import { type AnchorHTMLAttributes, type MouseEvent, type ReactNode, useSyncExternalStore } from "react";
import type { RecordKind } from "./generated/operations.ts";
import { strings } from "./strings.ts";

function subscribe(listener: () => void): () => void {
  addEventListener("popstate", listener);
  return () => removeEventListener("popstate", listener);
}

function currentAddress(): string {
  return location.pathname + location.search;
}

export function useAddress(): { segments: string[]; parameters: URLSearchParams } {
  const { pathname, searchParams } = new URL(useSyncExternalStore(subscribe, currentAddress), location.origin);
  return { segments: pathname.split("/").filter(Boolean).map(decode), parameters: searchParams };
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The address of a form that has been changed and not saved. */
let unsaved: string | null = null;

export function setUnsaved(isUnsaved: boolean): void {
  unsaved = isUnsaved ? currentAddress() : null;
}

function mayLeaveFor(address: string): boolean {
  const pathOf = (own: string): string => new URL(own, location.origin).pathname;
  if (unsaved === null || pathOf(address) === pathOf(unsaved)) return true;
  if (!confirm(strings.edit.leave)) return false;
  unsaved = null;
  return true;
}

// Before any view listens. The back button cannot be stopped, only undone.
addEventListener("popstate", () => {
  if (!mayLeaveFor(currentAddress())) history.pushState(null, "", unsaved);
  else if (unsaved !== null) unsaved = currentAddress();
});
addEventListener("beforeunload", (event) => unsaved !== null && event.preventDefault());

export function navigate(address: string, { replace = false } = {}): void {
  if (!mayLeaveFor(address)) return;
  const samePage = new URL(address, location.origin).pathname === location.pathname;
  history[replace ? "replaceState" : "pushState"](null, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
  if (!samePage) scrollTo(0, 0);
}

/** The current address with these parameters set, or taken out where they are empty. */
export function withParameters(changes: Readonly<Record<string, string | null | undefined>>): string {
  const parameters = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries(changes)) {
    if (value) parameters.set(name, value);
    else parameters.delete(name);
  }
  return location.pathname + (parameters.size > 0 ? `?${parameters}` : "");
}

export function addressOf(kind: RecordKind, id: string, ...rest: readonly (string | number)[]): string {
  return [kind === "AUTHORITY" ? "/authority" : "/record", encodeURIComponent(id).replaceAll("%3A", ":"), ...rest].join(
    "/",
  );
}

export function Link({ to, ...attributes }: { to: string } & AnchorHTMLAttributes<HTMLAnchorElement>): ReactNode {
  const follow = (event: MouseEvent): void => {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate(to);
  };
  return <a href={to} onClick={follow} {...attributes} />;
}
