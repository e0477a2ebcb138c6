package org.prlogistic.result;

import java.util.Optional;

/**
 * One method's row in a {@link Comparison}.
 *
 * @param method its stable name: {@code crude-ratio}, {@code poisson}, {@code marginal}, …
 * @param title its name for people: {@code Robust Poisson}
 * @param isOddsRatio whether it estimates an odds ratio rather than a prevalence ratio
 * @param ratio the estimate; empty when the method cannot run on these data
 * @param reason why the estimate, or its interval, is absent
 */
public record MethodResult(
    String method,
    String title,
    boolean isOddsRatio,
    Optional<Interval> ratio,
    Optional<String> reason) {}
