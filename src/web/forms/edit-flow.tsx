import { type FormEvent, type MouseEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { ApiError, queryClient, request } from "../client.ts";
import { EditorsOnly } from "../components/access.tsx";
import { Differences } from "../components/differences.tsx";
import type { Entity } from "../components/hierarchy.tsx";
import { Marc } from "../components/names.tsx";
import { Section } from "../components/page.tsx";
import type { DoneFragment, TypedDocumentString } from "../generated/operations.ts";
import { addressOf, Link, navigate, setUnsaved } from "../router.tsx";
import { said, strings, summaryOf } from "../strings.ts";
import { Clashes } from "./clashes.tsx";
import { ColleaguesChange, useChangesMeanwhile } from "./colleagues.tsx";
import { announce } from "./last-change.tsx";

const { edit } = strings;

/** A mutation with all but `dryRun` filled in. */
export type Run = (dryRun: boolean) => Promise<DoneFragment>;

export function mutation<Variables extends { dryRun: boolean }>(
  document: TypedDocumentString<{ change: DoneFragment }, Variables>,
  variables: NoInfer<Omit<Variables, "dryRun">>,
): Run {
  return async (dryRun) => (await request(document, { ...variables, dryRun } as Variables)).change;
}

/** For a form that holds something which it cannot send. */
export function refusal(message: string): Run {
  return () => Promise.reject(new ApiError(message, "INVALID_INPUT"));
}

export interface FormProps {
  readonly entity: Entity;
  readonly home: string;
}

interface Props {
  /** Null while the form is not filled in. */
  readonly run: Run | null;
  /** Where the user came from, and returns to on cancelling or undoing. */
  readonly home: string;
  /** As the undo of a dismissal does, which is a change all the same. */
  readonly writesNoRecord?: boolean;
  /** The form. Without one, the preview comes at once. */
  readonly children?: ReactNode;
}

/** The steps of every change: a form, its dry run, and the confirmation. */
export function EditFlow(props: Props): ReactNode {
  return (
    <EditorsOnly>
      <Steps {...props} />
    </EditorsOnly>
  );
}

function Outlook({ change: { findings, nearDuplicates } }: { readonly change: DoneFragment }): ReactNode {
  const lists = [
    [edit.wouldCause, findings?.map(({ id, codedMessage }) => [id, said(codedMessage)])],
    [edit.nearDuplicates, nearDuplicates?.map(({ authority: { id, heading } }) => [id, `${heading.text} (${id})`])],
  ] as const;
  return lists.map(
    ([title, items = []]) =>
      items.length > 0 && (
        <div key={title} className="notice caution">
          <strong>{title}</strong>
          <ul>
            {items.map(([id, text]) => (
              <li key={id}>{text}</li>
            ))}
          </ul>
        </div>
      ),
  );
}

/** A button that adds or removes a line changes the form as typing does. */
function noteButton({ target }: MouseEvent): void {
  if (target instanceof HTMLButtonElement && target.type === "button") setUnsaved(true);
}

function Steps({ run, home, writesNoRecord, children }: Props): ReactNode {
  // What is confirmed is what was previewed, versions included.
  const [previewed, setPreviewed] = useState<{ run: Run; change: DoneFragment } | null>(null);
  const [error, setError] = useState<ApiError | null>(null);
  const [busy, setBusy] = useState(false);
  const meanwhile = useChangesMeanwhile();
  const result = useRef<HTMLDivElement>(null);

  const attempt = async (step: () => Promise<void>): Promise<void> => {
    setBusy(true);
    setError(null);
    try {
      await step();
    } catch (thrown) {
      const failure = thrown instanceof ApiError ? thrown : new ApiError(String(thrown), undefined);
      if (failure.code === "VERSION_CONFLICT") await queryClient.invalidateQueries();
      setPreviewed(null);
      setError(failure);
    }
    setBusy(false);
  };
  const preview = (event?: FormEvent): void => {
    event?.preventDefault();
    if (run) void attempt(async () => setPreviewed({ run, change: await run(true) }));
  };
  const confirm = (confirmed: Run): Promise<void> =>
    attempt(async () => {
      const change = await confirmed(false);
      setUnsaved(false);
      const stays = change.authority && !home.startsWith("/record") && home !== "/history";
      announce(change, home, stays ? addressOf("AUTHORITY", change.authority.id) : home);
      navigate(stays ? addressOf("AUTHORITY", change.authority.id) : home, { replace: true });
    });

  useEffect(() => void (children || preview()), []);
  useEffect(() => () => setUnsaved(false), []);
  useEffect(() => {
    if (!previewed && !error) return;
    result.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, [previewed, error]);

  const conflict = error?.code === "VERSION_CONFLICT";
  const records = previewed?.change.records;
  const leftBehind = previewed?.change.leftBehind ?? [];
  return (
    <>
      <div ref={result} tabIndex={-1}>
        {error && (
          <div className="notice error" role="alert">
            <strong>{conflict ? edit.conflictTitle : edit.refused}</strong>
            <p>{conflict ? edit.conflict : error.message}</p>
            {conflict && meanwhile.map((change) => <ColleaguesChange key={change.id} change={change} />)}
          </div>
        )}
        {previewed && records && (
          <Section title={edit.previewTitle}>
            <p>
              {records.totalCount > 0
                ? `${summaryOf(previewed.change)}: ${strings.records({ count: records.totalCount })}.`
                : writesNoRecord
                  ? summaryOf(previewed.change)
                  : edit.nothing}
            </p>
            <Clashes lines={previewed.change.clashes ?? []} />
            <Outlook change={previewed.change} />
            {leftBehind.length > 0 && (
              <>
                <h3>{edit.leftBehind}</h3>
                <Marc text={leftBehind.join("\n")} />
              </>
            )}
            <Differences {...records} linked={false} />
            <p className="buttons sticky">
              <button
                type="button"
                className="primary"
                disabled={busy || (records.totalCount === 0 && !writesNoRecord)}
                onClick={() => void confirm(previewed.run)}
              >
                {edit.confirm}
              </button>
              {children ? (
                <button type="button" onClick={() => setPreviewed(null)}>
                  {edit.back}
                </button>
              ) : (
                <Link to={home} className="button">
                  {strings.cancel}
                </Link>
              )}
            </p>
          </Section>
        )}
      </div>
      <form
        onSubmit={preview}
        onChange={() => setUnsaved(true)}
        onClickCapture={noteButton}
        hidden={previewed !== null}
      >
        {children}
        <p className="buttons">
          <button type="submit" className="primary" disabled={busy || !run}>
            {edit.preview}
          </button>
          <Link to={home} className="button">
            {strings.cancel}
          </Link>
        </p>
      </form>
    </>
  );
}
