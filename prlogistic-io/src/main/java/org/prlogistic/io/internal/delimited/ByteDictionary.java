package org.prlogistic.io.internal.delimited;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers the distinct cells of one column of a chunk, making a String only of each new one. */
final class ByteDictionary {
  private final RowScanner scanner;
  private final byte[] bytes;
  private final int[] bounds;
  private final List<String> texts = new ArrayList<>();
  private int[] firstCells = new int[8];

  /** Open addressing: a place plus one, or zero where free. */
  private int[] slots = new int[32];

  ByteDictionary(RowScanner scanner, byte[] bytes) {
    this.scanner = scanner;
    this.bytes = bytes;
    this.bounds = scanner.bounds();
  }

  /** The distinct cells in order of first appearance, one byte to a char. */
  List<String> texts() {
    return texts;
  }

  int place(int cell) {
    int slot = slot(cell);
    return slots[slot] > 0 ? slots[slot] - 1 : add(cell, slot);
  }

  private int slot(int cell) {
    int from = bounds[2 * cell];
    int to = bounds[2 * cell + 1];
    int hash = 0;
    for (int at = from; at < to; at++) {
      hash = (hash + bytes[at]) * 0x9E3779B1;
    }
    int mask = slots.length - 1;
    int slot = hash >>> Integer.numberOfLeadingZeros(mask);
    while (slots[slot] > 0 && !holds(firstCells[slots[slot] - 1], from, to)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean holds(int cell, int from, int to) {
    int offset = bounds[2 * cell] - from;
    if (bounds[2 * cell + 1] - to != offset) {
      return false;
    }
    int at = from;
    while (at < to && bytes[at] == bytes[at + offset]) {
      at++;
    }
    return at == to;
  }

  private int add(int cell, int slot) {
    int place = texts.size();
    texts.add(scanner.raw(cell));
    firstCells[place] = cell;
    slots[slot] = place + 1;
    if (texts.size() == firstCells.length) {
      firstCells = Arrays.copyOf(firstCells, 2 * firstCells.length);
      slots = new int[2 * slots.length];
      for (int known = 0; known <= place; known++) {
        slots[slot(firstCells[known])] = known + 1;
      }
    }
    return place;
  }
}
