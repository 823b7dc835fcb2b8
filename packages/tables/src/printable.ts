/** Text from a file, made unable to move a terminal's cursor or to start a line. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "\uFFFD");
}
