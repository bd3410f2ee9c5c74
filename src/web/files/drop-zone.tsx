import { type DragEvent, type ReactNode, useState } from "react";
import { strings } from "../strings.ts";
import { upload } from "./transfer.ts";

export function DropZone({ onChosen }: { onChosen?: () => void }): ReactNode {
  const [isOver, setOver] = useState(false);
  const take = (files: FileList | null): void => {
    for (const file of files ?? []) upload(file);
    if (files?.length) onChosen?.();
  };
  const drag = (event: DragEvent): void => {
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") take(event.dataTransfer.files);
  };
  return (
    <label className={isOver ? "drop-zone over" : "drop-zone"} onDragOver={drag} onDragLeave={drag} onDrop={drag}>
      <input
        type="file"
        multiple
        className="unseen"
        onChange={({ target }) => {
          take(target.files);
          target.value = "";
        }}
      />
      <strong>{strings.files.drop}</strong>
      <small>{strings.files.dropHint}</small>
    </label>
  );
}
