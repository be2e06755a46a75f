import type { MessagePart } from "./types";

/** A request that the server refused, or never answered. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly parts?: MessagePart[] | null,
  ) {
    super(message);
  }
}

const unreachable = () => new Problem(0, "The server cannot be reached. Check the connection, and try again.");

let forgeryToken = "";

export function useForgeryToken(token: string): void {
  forgeryToken = token;
}

/** A path without a leading slash is in the API. */
export const address = (path: string): string => (path.startsWith("/") ? path : `/api/v1/${path}`);

export const get = <T>(path: string): Promise<T> => send<T>("GET", path);

export async function send<T>(method: string, path: string, body?: object, headers: Record<string, string> = {}): Promise<T> {
  const response = await fetch(address(path), {
    method,
    headers: { "X-CSRF-Token": forgeryToken, ...(body && { "Content-Type": "application/json" }), ...headers },
    body: body && JSON.stringify(body),
  }).catch(() => Promise.reject(unreachable()));
  return answerOf<T>(response.status, await response.text());
}

export async function bytes(path: string, signal?: AbortSignal): Promise<ArrayBuffer> {
  const response = await fetch(address(path), { signal });
  return response.ok ? response.arrayBuffer() : answerOf(response.status, await response.text());
}

/** Only XMLHttpRequest can tell how far an upload has got. */
export async function upload<T>(path: string, file: Blob, progress: (part: number) => void, signal: AbortSignal): Promise<T> {
  const request = new XMLHttpRequest();
  await new Promise((resolve, reject) => {
    request.open("POST", address(path));
    request.setRequestHeader("X-CSRF-Token", forgeryToken);
    request.upload.onprogress = (event) => progress(event.loaded / event.total);
    request.onload = resolve;
    request.onerror = request.onabort = () => reject(unreachable());
    signal.addEventListener("abort", () => request.abort());
    request.send(file);
  });
  return answerOf<T>(request.status, request.responseText);
}

/** A refusal by a rule is an answer like any other: a report. */
function answerOf<T>(status: number, text: string): T {
  const body = /^[[{]/.test(text) ? JSON.parse(text) : undefined;
  if (status >= 400 && status !== 422) {
    throw new Problem(status, body?.detail ?? `The server answered with status ${status}.`, body?.detailParts);
  }
  return body;
}
