// Requests to the program. Addresses are relative, so that the page also works under a proxy's prefix.

import { lang, say } from "./words.js";

export class Refusal extends Error {
  /** `unanswered`: the fault is not in the input. */
  constructor(problems, unanswered) {
    super(problems[0].message);
    Object.assign(this, { problems, unanswered });
  }
}

async function request(address, parameters, body, read) {
  const query = new URLSearchParams(
    Object.entries({ lang, ...parameters }).filter(([, value]) => value !== ""),
  );
  let response, answer;
  try {
    response = await fetch(`${address}?${query}`, body === undefined ? {} : { method: "POST", body });
    answer = await (response.ok ? read(response) : response.json());
  } catch {
    throw new Refusal([{ message: say("noServer") }], true);
  }
  if (!response.ok) throw new Refusal(answer.errors, response.status >= 500);
  return answer;
}

export const ask = (address, parameters, body) =>
  request(address, parameters, body, (answer) => answer.json());
export const fetchFile = (address, parameters, body) =>
  request(address, parameters, body, (answer) => answer.blob());

/** A series of requests of which only the newest is ever answered. */
export function latestOnly() {
  let newest = 0;
  const send = async (pending, onanswer, onrefusal = () => {}) => {
    const mine = ++newest;
    const outcome = await pending.then(
      (answer) => () => onanswer(answer),
      (refusal) => () => onrefusal(refusal),
    );
    if (mine === newest) outcome();
  };
  return Object.assign(send, { cancel: () => ++newest });
}

export function debounced(action, milliseconds) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

export const described = ({ file, line, field, message }) =>
  [[file, line && say("line", line), field].filter(Boolean).join(", "), message].filter(Boolean).join(": ");
