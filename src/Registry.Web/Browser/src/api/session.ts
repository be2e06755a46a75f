import { get, useForgeryToken } from "./client";
import type { Role } from "./types";

/** Each role may do all that the one before it may. */
export const roles: Role[] = ["viewer", "surveyor", "registrar", "admin"];

/** The route /session is not in the OpenAPI document, so this type is not generated. */
interface Session {
  user: string | null;
  role: Role | null;
  mayResetPassword: boolean;
  mostMegabytes: number;
}

export const session: Session = { user: null, role: null, mayResetPassword: false, mostMegabytes: 0 };

/** The anti-forgery token belongs to one user, so this follows every signing in and out. */
export async function loadSession(): Promise<void> {
  const { forgeryToken, ...current } = await get<Session & { forgeryToken: string }>("/session");
  useForgeryToken(forgeryToken);
  Object.assign(session, current);
}

/** Only decides what is offered. The server decides what is allowed. */
export const may = (least: Role): boolean => session.role !== null && roles.indexOf(session.role) >= roles.indexOf(least);
