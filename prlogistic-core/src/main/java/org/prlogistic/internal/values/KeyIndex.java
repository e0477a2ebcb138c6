package org.prlogistic.internal.values;

import java.util.Arrays;

/** Numbers keys in the order they are first seen: a hash table with no object a key. */
final class KeyIndex {
  /** A key's number plus one; zero for an empty slot. */
  private int[] slots = new int[256];

  private long[] keys = new long[128];

  private int size;

  int size() {
    return size;
  }

  long[] keys() {
    return Arrays.copyOf(keys, size);
  }

  int numberOf(long key) {
    int slot = slotOf(key);
    return slots[slot] > 0 ? slots[slot] - 1 : add(key, slot);
  }

  private int slotOf(long key) {
    int mask = slots.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] > 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int add(long key, int slot) {
    keys[size] = key;

    slots[slot] = ++size;
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);

      slots = new int[4 * size];
      for (int number = 0; number < size; number++) {
        slots[slotOf(keys[number])] = number + 1;
      }
    }
    return size - 1;
  }
}
