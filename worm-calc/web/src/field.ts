/** What every field for a line does. */

/** The most rows that a field grows to. */
const MOST_ROWS = 4;

/** Safari ends the composition before it reports the key that did so, and only this code tells. */
const KEY_OF_INPUT_METHOD = 229;

export function belongsToInputMethod(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === KEY_OF_INPUT_METHOD;
}

export function resize(field: HTMLTextAreaElement): void {
  const columns = Math.max(20, field.clientWidth / 13);
  const breaks = field.value.split("\n").length - 1;
  field.rows = Math.min(MOST_ROWS, 1 + Math.floor(field.value.length / columns) + breaks);
}
