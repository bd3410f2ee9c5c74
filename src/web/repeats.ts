// One gesture does one thing, however the page changes under it.

/** What the last single click began on. */
let pressed: Element | null = null;

function controlAt({ target }: Event): Element | null {
  return target instanceof Element ? target.closest("a, button, label, input") : null;
}

/**
 * Accept opens the next row, whose own Accept then lies under the pointer. So the second click of a double click
 * counts only on what the first one hit, and an Enter that is held down presses nothing again.
 */
export function ignoreRepeats(): void {
  const ignore = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener(
    "mousedown",
    (event) => {
      if (event.detail === 1) pressed = controlAt(event);
    },
    { capture: true },
  );
  addEventListener(
    "click",
    (event) => {
      const control = controlAt(event);
      // A label passes its click on to its box.
      if (event.detail > 1 && control && !pressed?.contains(control)) ignore(event);
    },
    { capture: true },
  );
  addEventListener(
    "keydown",
    (event) => {
      if (event.repeat && event.key === "Enter" && !(event.target instanceof HTMLTextAreaElement)) ignore(event);
    },
    { capture: true },
  );
}
