import { type ReactNode, useState } from "react";

interface Props {
  readonly onPress: () => Promise<unknown>;
  readonly className?: string;
  readonly disabled?: boolean;
  readonly children: ReactNode;
}

/** A button that asks the server for something, once at a time and once for a double click, and says so if that fails. */
export function Action({ onPress, className, disabled, children }: Props): ReactNode {
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState("");
  const press = async (): Promise<void> => {
    setBusy(true);
    setFailure("");
    await onPress().catch((error: Error) => setFailure(error.message));
    setBusy(false);
  };
  return (
    <>
      <button
        type="button"
        className={className}
        disabled={busy || disabled}
        onClick={({ detail }) => detail < 2 && void press()}
      >
        {children}
      </button>
      {failure && (
        <span className="failure" role="alert">
          {failure}
        </span>
      )}
    </>
  );
}
