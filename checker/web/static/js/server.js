// Requests to the program. Addresses are relative, so that the page also works under a proxy's prefix.

import { lang, say } from "./words.js";

export class Refusal extends Error {
  /** `unanswered`: the fault is not in the input. */
  constructor(problems, unanswered) {
    super(problems[0].message);
    Object.assign(this, { problems, unanswered });
  }
}

/** Files as one body. A file that came in a folder keeps its `path` in it. */
export function formOf(files, fields = {}) {
  const form = new FormData();
  for (const { file, path } of files) form.append("files", file, path);
  for (const [name, part] of Object.entries(fields))
    if (part) form.append(name, part instanceof File ? part : new Blob([part]));
  return form;
}

async function request(address, parameters, body, read, options = {}) {
  const query = new URLSearchParams(
    Object.entries({ lang, ...parameters }).filter(([, value]) => value !== "" && value != null),
  );
  let response, answer;
  try {
    const sent = body === undefined ? {} : { method: "POST", body };
    response = await fetch(`${address}?${query}`, { ...sent, ...options });
    answer = await (response.ok ? read(response) : response.json());
  } catch (error) {
    if (error instanceof Refusal || options.signal?.aborted) throw error;
    throw new Refusal([{ message: say(body instanceof FormData ? "notSent" : "noServer") }], true);
  }
  if (!response.ok) throw new Refusal(answer.errors, response.status >= 500);
  return answer;
}

export const ask = (address, parameters, body) =>
  request(address, parameters, body, (answer) => answer.json());
export const put = (address, parameters, body) =>
  request(address, parameters, body, (answer) => answer.json(), { method: "PUT" });
export const fetchFile = (address, parameters, body) =>
  request(address, parameters, body, async (answer) => {
    const [, name = ""] = answer.headers.get("content-disposition")?.match(/filename="(.*)"/) ?? [];
    return new File([await answer.blob()], name, { type: answer.headers.get("content-type") ?? "" });
  });

/** The answer of a long task. `onevent` is told what the task says on the way. */
export function follow(address, parameters, body, onevent, signal) {
  async function read(response) {
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    for (let rest = "", chunk; !(chunk = await reader.read()).done;) {
      const lines = (rest + chunk.value).split("\n");
      rest = lines.pop();
      for (const event of lines.map((line) => JSON.parse(line))) {
        if (event.errors) throw new Refusal(event.errors);
        if ("answer" in event) return event.answer;
        onevent(event);
      }
    }
    throw new Error("cut short");
  }
  return request(address, parameters, body, read, { signal });
}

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
