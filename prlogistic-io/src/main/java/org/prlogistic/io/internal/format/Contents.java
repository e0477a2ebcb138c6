package org.prlogistic.io.internal.format;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.prlogistic.message.Note;
import org.prlogistic.table.Column;

/**
 * What a format found in a file.
 *
 * @param readAs how it was read, starting with {@code format}
 * @param locator says where a row, counted from 0, stands in the file
 */
public record Contents(
    List<Column> columns,
    List<String> unreadColumns,
    Map<String, String> readAs,
    List<Note> notes,
    IntFunction<String> locator) {}
