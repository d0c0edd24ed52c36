// Chooses how large the blocks' tiles are: as large as lets them all be seen at once. Lengths are in ems.
import { clamp } from "../../lists";

export interface Room {
  width: number;
  height: number;
}

export interface TileGrid {
  columns: number;
  rows: number;
  /** From one row to the next, and from one column to the next. */
  rowHeight: number;
  columnWidth: number;
  /** Of the letters, relative to the list's own type. */
  fontSize: number;
}

/** From the smallest at which letters can be read. A short message gets the larger ones. */
const FONT_SIZES = [0.6875, 0.8125, 1, 1.25, 1.5, 1.875];
/** These are in the tile's own ems. Its margin holds the verdict and the gap to the next tile. */
const BAR_PITCH = 0.68;
const TILE_MARGIN = 1.2;
const MIN_ROW_HEIGHT = 2.65;
const MAX_ROW_HEIGHT = 5.5;

function gridAt(fontSize: number, count: number, size: number, room: Room): TileGrid {
  const minWidth = fontSize * (size * BAR_PITCH + TILE_MARGIN);
  const columns = Math.max(1, Math.floor(room.width / minWidth));
  const rows = Math.ceil(count / columns);
  // A grid that scrolls has whole rows in view, of a comfortable height.
  const fittingRows = Math.max(1, Math.floor(room.height / (fontSize * MIN_ROW_HEIGHT)));
  const rowsInView = rows <= fittingRows ? rows : fittingRows - 0.5;
  const rowHeight = clamp(room.height / rowsInView, fontSize * MIN_ROW_HEIGHT, fontSize * MAX_ROW_HEIGHT);
  return { columns, rows, rowHeight, columnWidth: room.width / columns, fontSize };
}

/** Larger tiles are worth having only if their bars can grow too. */
const ROOMY_ROW_HEIGHT = 3.6;

export function tileGrid(count: number, size: number, room: Room): TileGrid {
  const grids = FONT_SIZES.map((fontSize) => gridAt(fontSize, count, size, room));
  const fits = ({ rows, fontSize, columnWidth }: TileGrid): boolean =>
    rows * fontSize * ROOMY_ROW_HEIGHT <= room.height && columnWidth >= fontSize * size * BAR_PITCH;
  return grids.findLast(fits) ?? gridAt(Math.min(...FONT_SIZES), count, size, room);
}
