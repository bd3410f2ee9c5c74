import { type FormEvent, type ReactNode, useState } from "react";
import { setToken, useEditor } from "../client.ts";
import { strings } from "../strings.ts";
import { Text } from "./fields.tsx";
import { Section } from "./page.tsx";

const { access } = strings;

export function Access(): ReactNode {
  const editor = useEditor();
  if (editor === undefined) return null;
  return (
    <details className="access" key={editor}>
      <summary>{editor ? access.editing({ name: editor }) : access.readOnly}</summary>
      <div className="card">
        {editor ? (
          <button type="button" onClick={() => setToken(null)}>
            {access.forget}
          </button>
        ) : (
          <TokenForm />
        )}
      </div>
    </details>
  );
}

/** A reader is told how to become an editor. */
export function EditorsOnly({ children }: { children: ReactNode }): ReactNode {
  const editor = useEditor();
  if (editor === undefined) return null;
  return editor ? (
    children
  ) : (
    <Section title={access.readOnly} tone="caution">
      <TokenForm />
    </Section>
  );
}

/** Shown only to a reader, so if it is still there after a token was given, that was wrong. */
function TokenForm(): ReactNode {
  const [token, setTyped] = useState("");
  const [tried, setTried] = useState(false);
  const submit = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    await setToken(token.trim().replace(/[^!-~]/g, ""));
    setTried(true);
  };
  return (
    <form onSubmit={submit}>
      <p>{access.howTo}</p>
      <div className="row">
        <Text
          label={access.token}
          className="grow"
          type="password"
          autoComplete="off"
          required
          value={token}
          onChange={setTyped}
        />
        <button type="submit">{access.use}</button>
      </div>
      {tried && <p role="alert">{access.refused}</p>}
    </form>
  );
}
