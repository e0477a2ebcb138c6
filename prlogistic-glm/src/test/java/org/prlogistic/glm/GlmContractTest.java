package org.prlogistic.glm;

import org.junit.jupiter.api.Nested;
import org.prlogistic.spi.ModelSpecification;
import org.prlogistic.testing.BackendContract;

class GlmContractTest {
  @Nested
  class Logit extends BackendContract {
    @Override
    protected ModelSpecification specification() {
      return Glm.logit();
    }
  }

  @Nested
  class ProbitClustered extends BackendContract {
    @Override
    protected ModelSpecification specification() {
      return Glm.probit().clusteredBy("id");
    }
  }

  @Nested
  class CloglogHc3 extends BackendContract {
    @Override
    protected ModelSpecification specification() {
      return Glm.cloglog().covariance(Glm.Covariance.HC3);
    }
  }

  @Nested
  class FirthReduced extends BackendContract {
    @Override
    protected ModelSpecification specification() {
      return Glm.logit().firth();
    }
  }

  @Nested
  class Poisson extends BackendContract {
    @Override
    protected ModelSpecification specification() {
      return Glm.poisson();
    }
  }

  @Nested
  class LogBinomialModel extends BackendContract {
    @Override
    protected ModelSpecification specification() {
      return Glm.logBinomial();
    }
  }
}
