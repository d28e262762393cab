// Calling the gateway. Addresses are relative, so that a proxy may serve it under any path.

import { byId } from "./dom.js";

const UNAUTHORISED = 401;

// Kept in memory alone: a reload asks for it again.
let token = "";

/** Take the token from its form, whenever one is given, and then call `retry`. */
export function onToken(retry) {
  byId("token-form").addEventListener("submit", (event) => {
    event.preventDefault();
    token = byId("token").value.trim();
    event.target.reset();
    event.target.hidden = true;
    retry();
  });
}

/** Give the response to a GET, or to a POST if there is a body. */
export async function send(path, body, signal) {
  const headers = { "Content-Type": "application/json" };
  if (token) headers.Authorization = `Bearer ${token}`;
  const method = body === undefined ? "GET" : "POST";
  const response = await fetch(path, { method, headers, body, signal }).catch(() => {
    throw new Error("The server cannot be reached.");
  });
  if (response.status === UNAUTHORISED && byId("token-form").hidden) {
    byId("token-form").hidden = false;
    byId("token").focus();
  }
  return response;
}

/** Give the result of an operation, or throw an error whose message is fit to show. */
export async function ask(operation, fields, signal) {
  const response = await send(`v1/${operation}`, JSON.stringify(fields), signal);
  const answer = await response.json().catch(() => null);
  signal.throwIfAborted();
  if (response.ok && answer) return answer;
  if (response.status === UNAUTHORISED) {
    throw new Error(token ? "That token was not accepted." : "Give the token to translate.");
  }
  const reason = answer?.error ?? `the server answered ${response.status}`;
  throw new Error(`${reason[0].toUpperCase()}${reason.slice(1)}.`);
}

/** One job at a time: starting another, or stopping, cancels the last, on the server too. */
export class Latest {
  #controller = new AbortController();

  start() {
    this.stop();
    this.#controller = new AbortController();
    return this.#controller.signal;
  }

  stop() {
    this.#controller.abort();
  }
}
