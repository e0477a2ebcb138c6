package org.prlogistic.internal.storage;

/** Cells that are each one of a few codes, counted from 0. Code 0 is missing. */
public sealed interface Coded extends Cells permits Bytes, Indices {
  /** For each code, the first row that has it, or −1. */
  int[] firstRows();

  /** For each row, the table's entry at its code. */
  int[] lookUp(int[] byCode);
}
