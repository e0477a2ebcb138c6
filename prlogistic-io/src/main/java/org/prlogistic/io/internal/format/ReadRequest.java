package org.prlogistic.io.internal.format;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Predicate;
import org.prlogistic.message.ProgressListener;

/**
 * What to read and how.
 *
 * @param name the file's name for messages
 * @param columns says which columns are wanted
 * @param encoding overrides what the file declares or suggests
 */
public record ReadRequest(
    String name,
    Predicate<String> columns,
    Optional<Charset> encoding,
    ProgressListener listener) {}
