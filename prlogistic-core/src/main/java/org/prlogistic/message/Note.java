package org.prlogistic.message;

/**
 * Something a reader of the result should know.
 *
 * @param code a stable name for programs to match, such as {@code rows-dropped}
 * @param message whole sentences for people; the wording may change between releases
 */
public record Note(String code, String message) {}
