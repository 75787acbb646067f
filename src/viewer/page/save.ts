/** Has the browser download a text as a file. */
export function save(name: string, content: string): void {
  // With the type of plain text, some browsers would add `.txt` to the name.
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
