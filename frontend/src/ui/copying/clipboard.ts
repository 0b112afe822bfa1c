/**
 * Puts content on the clipboard, by media type. The old command comes first: `navigator.clipboard` is missing
 * over plain HTTP, and may strip the attributes that tell a spreadsheet what is text.
 */
export async function writeClipboard(content: Record<string, string>): Promise<void> {
  let isWritten = false;
  const write = (event: ClipboardEvent) => {
    for (const [type, text] of Object.entries(content)) event.clipboardData?.setData(type, text);
    isWritten = event.clipboardData !== null;
    event.preventDefault();
  };
  document.addEventListener("copy", write);
  const isDone = document.execCommand("copy");
  document.removeEventListener("copy", write);
  if (isDone && isWritten) return;
  const blobs = Object.entries(content).map(([type, text]) => [type, new Blob([text], { type })]);
  await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
}
