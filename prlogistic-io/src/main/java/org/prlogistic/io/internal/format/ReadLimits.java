package org.prlogistic.io.internal.format;

/** Sizes far above real use, past which a file is refused before it can exhaust memory. */
public final class ReadLimits {
  public static final int COLUMNS = 200_000;
  public static final int ROWS = 2_000_000_000;
  public static final int CELL_BYTES = 16 << 20;
  public static final long UNPACKED_BYTES = 32L << 30;
  public static final long WORKBOOK_BYTES = 4L << 30;

  /** A part other than a sheet, such as the texts, which are held in memory. */
  public static final long WORKBOOK_PART_BYTES = 256L << 20;

  public static final long SHEET_CELLS = 100_000_000;

  private ReadLimits() {}
}
