package org.prlogistic.io.internal.spss;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.io.internal.records.ByteInput;
import org.prlogistic.io.internal.records.MemoryBudget;
import org.prlogistic.io.internal.records.RawText;
import org.prlogistic.io.internal.records.Refusals;

/** The extension records that bear on names, values and encoding. The others are passed over. */
final class Extensions {
  private static final int MACHINE_INTEGERS = 3;
  private static final int MACHINE_FLOATS = 4;
  private static final int LONG_NAMES = 13;
  private static final int VERY_LONG_TEXTS = 14;
  private static final int ROW_COUNT = 16;
  private static final int ENCODING = 20;
  private static final int LONG_TEXT_LABELS = 21;
  private static final int LONG_TEXT_MISSING = 22;

  /** A very long text has a segment for every 252 bytes, though each holds 255. */
  private static final int BYTES_PER_SEGMENT = 252;

  private static final int LONGEST_TEXT = 32_767;

  /** A record about variables, which can be read only once their long names are known. */
  private record Deferred(int subtype, long start, long end) {}

  private final ByteInput in;
  private final Refusals refusals;
  private final MemoryBudget budget;
  private final Map<String, String> longNames = new HashMap<>();
  private final Map<String, String> veryLongWidths = new HashMap<>();
  private final List<Deferred> deferred = new ArrayList<>();
  private String encoding = "";
  private int codePage;
  private double systemMissing = -Double.MAX_VALUE;
  private long rows = -1;

  Extensions(ByteInput in, MemoryBudget budget) {
    this.in = in;
    this.budget = budget;
    refusals = in.refusals();
  }

  /** The name of the declared encoding; empty if there is none. */
  String encoding() {
    return CodePages.name(encoding, codePage);
  }

  double systemMissing() {
    return systemMissing;
  }

  /** The 64-bit number of cases, or −1. */
  long rows() {
    return rows;
  }

  /** Reads one record, from just after its type. */
  void readRecord() throws IOException {
    int subtype = in.int32();
    int size = in.int32();
    int count = in.int32();
    in.requireRoom(count, size);
    long length = (long) size * count;
    long end = in.position() + length;
    switch (subtype) {
      case MACHINE_INTEGERS -> readMachineIntegers();
      case MACHINE_FLOATS -> systemMissing = in.float64();
      case LONG_NAMES -> readPairs(length, longNames);
      case VERY_LONG_TEXTS -> readPairs(length, veryLongWidths);
      case ROW_COUNT -> {
        in.pass(8);
        rows = in.unsigned(8);
      }
      case ENCODING -> encoding = RawText.padded(in.bytes(length));
      case LONG_TEXT_LABELS, LONG_TEXT_MISSING -> {
        budget.spendOnEntry(0);
        deferred.add(new Deferred(subtype, in.position(), end));
      }
      default -> {}
    }
    requireWithin(end);
    in.seek(end);
  }

  private void requireWithin(long end) {
    refusals.require(in.position() <= end, "a record of its dictionary is too short");
  }

  private void readMachineIntegers() throws IOException {
    in.pass(16);
    int floats = in.int32();
    if (floats == 2 || floats == 3) {
      throw refusals.unsupported(
          "its numbers are in IBM or VAX form", "Open it in SPSS and save it again");
    }
    in.pass(8);
    codePage = in.int32();
  }

  /** {@code SHORT=value}, separated by tabs. */
  private void readPairs(long length, Map<String, String> pairs) throws IOException {
    StringTokenizer tokens = new StringTokenizer(in.raw(length), "\t\0");
    while (tokens.hasMoreTokens()) {
      String pair = tokens.nextToken();
      int equals = pair.indexOf('=');
      if (equals > 0) {
        budget.spendOnEntry(pair.length());
        pairs.put(key(pair.substring(0, equals)), pair.substring(equals + 1));
      }
    }
  }

  /** Joins segments, then gives the variables their long names, labels and missing values. */
  void applyTo(List<Variable> variables) throws IOException {
    joinSegments(variables);
    Map<String, Variable> byName = new HashMap<>();
    for (Variable variable : variables) {
      variable.name = longNames.getOrDefault(key(variable.shortName), variable.shortName);
      byName.putIfAbsent(key(variable.shortName), variable);
      byName.put(key(variable.name), variable);
    }
    for (Deferred record : deferred) {
      in.seek(record.start());
      while (in.position() < record.end()) {
        Variable variable = byName.get(key(RawText.padded(in.bytes(in.int32()))));
        if (variable == null || variable.isNumeric()) {
          throw refusals.damaged("labels or missing values name a text column that is not there");
        }
        if (record.subtype() == LONG_TEXT_LABELS) {
          readLabels(variable);
        } else {
          readMissingValues(variable);
        }
      }
      requireWithin(record.end());
    }
  }

  private void joinSegments(List<Variable> variables) {
    Iterator<Variable> parts = List.copyOf(variables).iterator();
    variables.clear();
    while (parts.hasNext()) {
      Variable first = parts.next();
      variables.add(first);
      String declared = veryLongWidths.get(key(first.shortName));
      if (declared != null) {
        double width = Numerals.parse(declared);
        refusals.require(
            width >= 1 && width <= LONGEST_TEXT, "a text column's width is impossible");
        if (width > Variable.SEGMENT) {
          takeSegments(first, (int) width, parts);
        }
      }
    }
  }

  private void takeSegments(Variable first, int width, Iterator<Variable> parts) {
    Variable segment = first;
    int room = first.width;
    for (int left = (width - 1) / BYTES_PER_SEGMENT; left > 0; left--) {
      refusals.require(
          segment.width == Variable.SEGMENT && parts.hasNext(), "a long text column lacks a part");
      segment = parts.next();
      room += segment.width;
    }
    refusals.require(room >= width && !segment.isNumeric(), "a long text column lacks a part");
    first.width = width;
  }

  private void readLabels(Variable variable) throws IOException {
    in.pass(4);
    List<Variable.Label> labels = new ArrayList<>();
    for (long left = in.unsigned(4); left > 0; left--) {
      byte[] value = in.bytes(in.int32());
      String text = RawText.padded(in.bytes(in.int32()));
      budget.spendOnEntry(value.length + text.length());
      labels.add(new Variable.Label(value, text));
    }
    budget.spendOnEntry(0);
    variable.labelSets.add(labels);
  }

  private void readMissingValues(Variable variable) throws IOException {
    long count = in.unsigned(1);
    int length = in.int32();
    for (int i = 0; i < count; i++) {
      // Some writers repeat the length before each value.
      if (i > 0 && in.int32() != length) {
        in.seek(in.position() - 4);
      }
      String value = RawText.padded(in.bytes(length));
      budget.spendOnEntry(length);
      variable.missingTexts.add(value);
    }
  }

  /** Names match in either case. Only ASCII can be folded before the encoding is applied. */
  private static String key(String name) {
    char[] letters = name.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letters[i] < 128 ? Character.toUpperCase(letters[i]) : letters[i];
    }
    return new String(letters);
  }
}
