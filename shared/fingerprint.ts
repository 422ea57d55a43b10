/**
 * Tells one version of a text from another (FNV-1a, with the length). A page that is closing cannot
 * wait for the browser's own digests, which are asynchronous.
 */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${text.length}:${hash >>> 0}`;
}
