/** Whether a spreadsheet could take this text for a formula. A lone dash, as logs have it, is none. */
export function looksLikeFormula(text: string): boolean {
  return text !== '-' && /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/.test(text);
}

/** A text that a spreadsheet keeps as text. */
export function spreadsheetText(text: string): string {
  return looksLikeFormula(text) ? `'${text}` : text;
}
