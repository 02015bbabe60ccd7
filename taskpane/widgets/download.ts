export function download(name: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const fileName = (title: string, extension: string): string =>
  `${title.replace(/[^\p{L}\p{N}.]+/gu, "-") || "drive"}.${extension}`;
