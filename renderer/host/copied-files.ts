import { readFile, type BrowserFiles } from './browser-files.ts';

/** For browsers that cannot write to a file: opening reads a copy, and saving downloads one. */
export function copiedFiles(): BrowserFiles {
  return {
    knows: () => false,

    async open() {
      const file = await chooseFile();
      return file && readFile(file);
    },

    save({ file, name, text }) {
      const link = document.createElement('a');
      link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
      link.download = name;
      link.click();
      // Nothing tells when the download has started, and Safari needs the URL until then.
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
      return Promise.resolve({ handle: file?.handle ?? crypto.randomUUID(), name });
    },
  };
}

function chooseFile(): Promise<File | null> {
  return new Promise((choose) => {
    const input = document.createElement('input');
    input.type = 'file';
    input.onchange = () => choose(input.files?.[0] ?? null);
    input.oncancel = () => choose(null);
    input.click();
  });
}
