import { QueryClient, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { SessionDocument, type TypedDocumentString } from "./generated/operations.ts";
import { said, strings } from "./strings.ts";

const TOKEN_KEY = "authority-graph token";

export class ApiError extends Error {
  constructor(
    message: string,
    readonly code: string | undefined,
  ) {
    super(message);
  }
}

// Nothing is read again behind the user's back: a form must keep the version that it was filled in against.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { retry: false, refetchOnWindowFocus: false, refetchOnReconnect: false, networkMode: "always" },
  },
});

export function setToken(token: string | null): Promise<void> {
  if (token) localStorage.setItem(TOKEN_KEY, token);
  else localStorage.removeItem(TOKEN_KEY);
  return queryClient.invalidateQueries();
}

/** The link that `serve` prints carries a token. It is taken out of the address, so that it is never bookmarked. */
export function takeTokenFromAddress(): void {
  const token = /^#token=([!-~]+)$/.exec(location.hash)?.[1];
  if (!token) return;
  history.replaceState(null, "", location.pathname + location.search);
  void setToken(token);
}

export function authorization(): Record<string, string> {
  const token = localStorage.getItem(TOKEN_KEY);
  return token ? { authorization: `Bearer ${token}` } : {};
}

interface Answer<Result = unknown> {
  readonly data?: Result;
  readonly errors?: readonly {
    readonly message: string;
    readonly extensions?: { readonly code?: string; readonly codedMessage?: Parameters<typeof said>[0] };
  }[];
}

export function errorIn(answer: Answer | null): ApiError {
  const { message = strings.noAnswer, extensions } = answer?.errors?.[0] ?? {};
  return new ApiError(extensions?.codedMessage ? said(extensions.codedMessage) : message, extensions?.code);
}

export async function request<Result, Variables>(
  document: TypedDocumentString<Result, Variables>,
  variables: Variables,
): Promise<Result> {
  const answer: Answer<Result> | null = await fetch("/graphql", {
    method: "POST",
    headers: { "content-type": "application/json", accept: "application/json", ...authorization() },
    body: JSON.stringify({ query: String(document), variables }),
  })
    .then((response) => response.json())
    .catch(() => null);
  if (answer?.errors?.length || !answer?.data) throw errorIn(answer);
  return answer.data;
}

export async function readAgain(...documents: readonly { toString(): string }[]): Promise<void> {
  await Promise.all(documents.map((document) => queryClient.invalidateQueries({ queryKey: [String(document)] })));
}

/** With `keep`, the last answer stays in view while the next one loads. */
export function useRequest<Result, Variables>(
  document: TypedDocumentString<Result, Variables>,
  variables: NoInfer<Variables>,
  { enabled = true, keep = false, refetchOnMount = true } = {},
): UseQueryResult<Result> {
  return useQuery<Result>({
    queryKey: [String(document), variables],
    queryFn: () => request(document, variables),
    enabled,
    refetchOnMount,
    placeholderData: keep ? (previous) => previous : undefined,
  });
}

/** The editor's name; null for a reader, and undefined until that is known. */
export function useEditor(): string | null | undefined {
  // Only a new token changes it, so not every part of a page need ask.
  return useRequest(SessionDocument, {}, { refetchOnMount: false }).data?.editor;
}
