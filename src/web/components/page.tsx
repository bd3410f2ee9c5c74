import { type ReactNode, useEffect, useId } from "react";
import type { PagingFragment } from "../generated/operations.ts";
import { strings } from "../strings.ts";

interface PageProps {
  readonly title: string;
  /** Shown in place of the title. */
  readonly heading?: ReactNode;
  readonly above?: ReactNode;
  readonly lead?: ReactNode;
  readonly children?: ReactNode;
}

export function Page({ title, heading = title, above, lead, children }: PageProps): ReactNode {
  useEffect(() => {
    document.title = `${title} · ${strings.product}`;
  }, [title]);
  // The link that led here is gone, so the keyboard would start again from the top of the window.
  useEffect(() => {
    if (document.activeElement === document.body && history.length > 2)
      document.getElementById("content")?.focus({ preventScroll: true });
  }, []);
  return (
    <>
      {above && <p className="above">{above}</p>}
      <h1>{heading}</h1>
      {lead && <p className="lead">{lead}</p>}
      {children}
    </>
  );
}

export function Section({
  title,
  tone = "",
  children,
}: {
  title: string;
  tone?: string;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <section className={`card ${tone}`} aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}

interface LoadedProps<Data> {
  readonly query: { readonly data: Data | undefined; readonly error: Error | null; refetch(): unknown };
  readonly waiting?: string;
  readonly children: (data: Data) => ReactNode;
}

/** The loading and error states of a request. */
export function Loaded<Data>({ query, waiting = strings.loading, children }: LoadedProps<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (!query.error)
    return (
      <p className="loading" role="status">
        {waiting}
      </p>
    );
  return (
    <div className="notice error" role="alert">
      <p>{query.error.message}</p>
      <button type="button" onClick={() => void query.refetch()}>
        {strings.retry}
      </button>
    </div>
  );
}

interface PagerProps {
  readonly pageInfo: PagingFragment;
  readonly onPage: (after: string | null) => void;
}

/** For the lists that page forward only. */
export function Pager({ pageInfo, onPage }: PagerProps): ReactNode {
  if (!pageInfo.hasNextPage && !pageInfo.hasPreviousPage) return null;
  return (
    <p className="buttons">
      {pageInfo.hasPreviousPage && (
        <button type="button" onClick={() => onPage(null)}>
          {strings.firstPage}
        </button>
      )}
      {pageInfo.hasNextPage && (
        <button type="button" onClick={() => onPage(pageInfo.endCursor ?? null)}>
          {strings.next}
        </button>
      )}
    </p>
  );
}
