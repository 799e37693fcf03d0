// Paths are relative, so the page works under any prefix.

export class Problem extends Error {
  constructor(detail, errors = []) {
    super(detail);
    this.errors = errors;
  }
}

export async function call(path, body) {
  const options = body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const reply = await fetch(path, options).catch(() => {
    throw new Problem("The service cannot be reached.");
  });
  if (reply.ok) return reply.headers.get("Content-Type").includes("json") ? reply.json() : reply.blob();
  const problem = await reply.json().catch(() => ({ detail: `The service answered ${reply.status}.` }));
  throw new Problem(problem.detail, problem.errors);
}

/** A caller for one purpose. A reply that a later call or `cancel` has overtaken never arrives. */
export function latestOnly() {
  let newest = 0;
  const run = (path, body) => {
    const own = ++newest;
    return new Promise((resolve, reject) => {
      call(path, body).then((reply) => own === newest && resolve(reply), (error) => own === newest && reject(error));
    });
  };
  run.cancel = () => newest++;
  return run;
}

export function asCurl(path, body) {
  const quote = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  return `curl ${quote(new URL(path, location.href).href)} -H 'Content-Type: application/json' -d ${quote(JSON.stringify(body))}`;
}
