// Calls to the service. Paths are relative, so that the page also works under a proxy's prefix.

async function call(path, options) {
  let response;
  try {
    response = await fetch(path, options);
  } catch (error) {
    throw error.name === "AbortError" ? error : new Error("The service cannot be reached. Is teul serve running?");
  }
  if (response.ok) return response.json();
  const body = await response.json().catch(() => ({}));
  throw new Error(body.error ?? `The service answered with status ${response.status}.`);
}

export const getLanguages = () => call("languages");

export const getSettings = () => call("frontend/settings");

export async function getSentences(request, signal) {
  const headers = { "Content-Type": "application/json" };
  return (await call("frames", { method: "POST", headers, body: JSON.stringify(request), signal })).sentences;
}
