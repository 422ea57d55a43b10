// What a file's name says about it, in the window and in the service alike.

export const MANIFEST = 'pack.yaml';
export const PACK_EXTENSION = '.bigstep';
export const SUBMISSION_EXTENSION = '.answers';

export const belongsInPack = (name: string): boolean =>
  name === MANIFEST || /^[^./\\:][^/\\:]*\.lang$/.test(name);

/** Files that a system adds when it zips or shows a folder. */
export const isClutter = (path: string): boolean =>
  /(^|\/)(__MACOSX\/|\.[^./]|Thumbs\.db$|desktop\.ini$)/.test(path);
