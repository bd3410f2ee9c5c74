import { useSyncExternalStore } from "react";

/** A value that outlasts the page which set it. */
export class ExternalState<Value> {
  private readonly listeners = new Set<() => void>();

  constructor(public value: Value) {}

  set(value: Value): void {
    this.value = value;
    for (const listener of this.listeners) listener();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };
}

export function useExternal<Value>(state: ExternalState<Value>): Value {
  return useSyncExternalStore(state.subscribe, () => state.value);
}
