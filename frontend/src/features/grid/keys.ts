const PAGE = 10;

/** The cell that a key leads to, or undefined for a key that does not move. It stops at the edges. */
export function cellAfterKey(
  rows: number[][],
  from: number,
  key: string,
  toCorner: boolean,
): number | undefined {
  const row = rows.findIndex((cells) => cells.includes(from));
  const column = rows[row]?.indexOf(from) ?? 0;
  const moves: Record<string, [number, number]> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [row - PAGE, column],
    PageDown: [row + PAGE, column],
    Home: [toCorner ? 0 : row, 0],
    End: [toCorner ? Infinity : row, Infinity],
  };
  const move = moves[key];
  const nearest = <T>(items: T[], at: number) => items[Math.max(0, Math.min(items.length - 1, at))];
  return move && nearest(nearest(rows, move[0]) ?? [], move[1]);
}
