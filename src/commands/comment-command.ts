/** The word after `/precedent` and the text after that, or null when the comment is no command. */
export function parseCommand(body: string): { word: string; argument: string } | null {
  const [isCommand, word = "", argument = ""] = /^\/precedent(?:\s+(\S+)|$)([\s\S]*)/i.exec(body.trim()) ?? [];
  return isCommand ? { word, argument: argument.trim() } : null;
}
