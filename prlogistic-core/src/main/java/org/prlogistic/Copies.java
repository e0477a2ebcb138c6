package org.prlogistic;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Immutable collections with one more entry, in order. */
final class Copies {
  private Copies() {}

  static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(Objects.requireNonNull(item))).toList();
  }

  static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
    Map<String, V> copy = new LinkedHashMap<>(map);
    copy.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
    return Collections.unmodifiableMap(copy);
  }
}
