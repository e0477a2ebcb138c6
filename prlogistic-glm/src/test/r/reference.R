# Writes the expected values of AgainstRTest. From prlogistic-glm: Rscript src/test/r/reference.R
# A line is: formula, options, coefficient names, estimates, standard errors, marginal ratio of smoke.
library(splines)
library(sandwich)
library(brglm2)
d <- read.csv("../examples/birthwt.csv", stringsAsFactors = TRUE)
joined <- function(x) paste(signif(x, 9), collapse = ";")

case <- function(formula, link = "logit", vcov = "model", firth = FALSE, frequency = FALSE) {
  rows <- if (frequency) d[rep(seq_len(nrow(d)), d$ftv), ] else d
  family <- switch(link, poisson = poisson(), "log-binomial" = binomial("log"), binomial(link))
  f <- as.formula(formula)
  start <- if (link == "log-binomial") c(-1, rep(0, ncol(model.matrix(f, rows)) - 1))
  fit <- if (firth) {
    glm(f, family, rows, method = "brglmFit", type = "AS_mean", epsilon = 1e-11, maxit = 1000,
      slowit = 0.3, start = rep(0, ncol(model.matrix(f, rows))))
  } else {
    glm(f, family, rows, start = start, epsilon = 1e-15, maxit = 1000)
  }
  stopifnot(fit$converged)
  v <- if (vcov == "model") vcov(fit) else vcovHC(fit, type = toupper(vcov))
  p <- function(level) mean(predict(fit, transform(rows, smoke = level), type = "response"))
  options <- c(
    paste0(if (link %in% c("poisson", "log-binomial")) "backend=" else "link=", link),
    paste0("vcov=", vcov), if (firth) "firth=true", if (frequency) "frequency=ftv")
  paste(formula, paste(options, collapse = ";"), paste(names(coef(fit)), collapse = ";"),
    joined(coef(fit)), joined(sqrt(diag(v))), joined(p("Smoker") / p("Non-smoker")), sep = "\t")
}

formulas <- paste("low ~", c(
  "0 + smoke + race + age", "age + smoke:lwt + race - 1", "0 + smoke:race + age", "race/smoke + lwt",
  "smoke/(age + lwt)", ". - bwt", "smoke * age * lwt", "(smoke + age + ui)^2 - age:ui",
  "age:smoke + smoke", "smoke * poly(age, 2)", "smoke * ns(lwt, 3)", "smoke + race:ns(age, 2)",
  "smoke + ns(lwt, 1)", "smoke + ns(age, knots = c(20, 25))", "smoke + poly(lwt, 3, raw = TRUE)",
  "smoke + poly(age, 2):poly(lwt, 2)", "smoke * I(age > 25) + log(lwt)",
  "smoke + factor(ftv > 0) + sqrt(age) + I(lwt^2/100)", "smoke + smoke:race + age:race"))
usual <- "low ~ smoke + race + age + lwt"
lines <- sapply(formulas, case)
for (link in c("logit", "probit", "cloglog")) {
  lines <- c(lines, case(usual, link, firth = TRUE), case(usual, link, "hc1"),
    case("low ~ smoke + factor(ptl) + age", link, firth = TRUE),
    case(usual, link, "hc3", frequency = TRUE), case(usual, link, firth = TRUE, frequency = TRUE))
}
lines <- c(lines, case(usual, "poisson", "hc3", frequency = TRUE),
  case("low ~ smoke + ns(lwt, 4) + poly(age, 2)", frequency = TRUE),
  case("low ~ smoke + ui", "log-binomial"), case("low ~ smoke + age", "log-binomial", "hc0"))
writeLines(lines, "src/test/resources/reference.tsv")
