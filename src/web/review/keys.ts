import { useEffect } from "react";

export const KEYS = { accept: "a", dismiss: "d", next: "n", previous: "p", tick: "x", undo: "u" } as const;

export type Command = keyof typeof KEYS;

/** Single keys, wherever the focus is but in a box that takes text. */
export function useKeys(commands: Readonly<Record<Command, () => void>>): void {
  useEffect(() => {
    const press = (event: KeyboardEvent): void => {
      const isTyping =
        event.target instanceof Element &&
        event.target.matches("textarea, select, input:not([type=checkbox], [type=radio])");
      if (isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
      // On a Cyrillic keyboard, the key in that letter's place.
      const letter = (/^[ -~]$/.test(event.key) ? event.key : event.code.replace("Key", "")).toLowerCase();
      const command = (Object.keys(KEYS) as Command[]).find((name) => KEYS[name] === letter);
      // A key that is held down may move, but must not decide.
      if (!command || (event.repeat && command !== "next" && command !== "previous")) return;
      event.preventDefault();
      commands[command]();
    };
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  });
}
