/** Reference sites. Subdomains count, so none of these may give subdomains to strangers. */
const DEFAULT_HOSTS = [
  "github.com",
  "developer.mozilla.org",
  "owasp.org",
  "cwe.mitre.org",
  "nvd.nist.gov",
  "rfc-editor.org",
  "nodejs.org",
  "typescriptlang.org",
  "docs.python.org",
  "go.dev",
  "doc.rust-lang.org",
  "docs.oracle.com",
  "learn.microsoft.com",
];

/** Reads the host from the text as written, so that no two parsers can disagree on it. */
export function isKnownLink(url: string, moreHosts: string[]): boolean {
  const host = /^https?:\/\/([a-z\d.-]+)(?::\d+)?(?:[/?#]|$)/i.exec(url)?.[1]?.toLowerCase();
  return [...DEFAULT_HOSTS, ...moreHosts].some((known) => host && `.${host}`.endsWith(`.${known.toLowerCase()}`));
}
