// Enter and the arrows move between the cells of a grid, as in a spreadsheet.

const controlsOf = (row) => [...row.querySelectorAll("td:not([hidden]) > :is(input, select)")];

export function moveInGrid(event) {
  const { target, key, shiftKey } = event;
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const rows = [...event.currentTarget.tBodies[0].rows].filter((row) => !row.hidden).map(controlsOf);
  const row = rows.findIndex((controls) => controls.includes(target));
  if (row < 0 || (key !== "Enter" && (shiftKey || target.matches("select")))) return;
  const column = rows[row].indexOf(target);
  // Inside a number the arrows still move the caret.
  const next = {
    ArrowUp: () => rows[row - 1]?.[column],
    ArrowDown: () => rows[row + 1]?.[column],
    ArrowLeft: () => target.selectionStart === 0 && rows[row][column - 1],
    ArrowRight: () => target.selectionEnd === target.value.length && rows[row][column + 1],
    Enter: () =>
      shiftKey
        ? (rows[row - 1]?.[column] ?? rows.at(-1)[column - 1])
        : (rows[row + 1]?.[column] ?? rows[0][column + 1]),
  }[key]?.();
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select?.();
}
