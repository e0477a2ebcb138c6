# Writes ../resources/expected.csv. Run in this folder: Rscript expected.R
library(lme4)
women <- read.csv("../../../../examples/contraception.csv")
formula <- use == "Y" ~ urban + age + (1 | district)
exact <- glmerControl(optimizer = "bobyqa", tolPwrss = 1e-13, optCtrl = list(rhoend = 1e-10))

rows <- lapply(c(1, 2, 15), function(points) {
  fit <- glmer(formula, women, binomial, nAGQ = points, control = exact)
  deviance <- update(fit, devFunOnly = TRUE)
  theta <- c(getME(fit, "theta"), fixef(fit))
  full <- solve(numDeriv::hessian(deviance, theta) / 2)
  fixed <- suppressWarnings(vcov(fit, use.hessian = FALSE))
  data.frame(points, log_likelihood = as.numeric(logLik(fit)), sd = theta[1], urban = theta[3],
             se_full = sqrt(full[3, 3]), se_fixed_variance = sqrt(fixed[2, 2]))
})
write.csv(format(do.call(rbind, rows), digits = 10), "../resources/expected.csv", row.names = FALSE, quote = FALSE)
