package org.prlogistic.spi;

/**
 * A choice of backend and its settings. Each backend offers a typed one, such as {@code
 * Gee.clusteredBy("id")}; {@link Options} is the untyped one that the command line uses.
 */
@FunctionalInterface
public interface ModelSpecification {
  /** The backend and the values of its options. */
  Options options();
}
