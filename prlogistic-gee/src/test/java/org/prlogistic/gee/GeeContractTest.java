package org.prlogistic.gee;

import org.junit.jupiter.api.Nested;
import org.prlogistic.spi.ModelSpecification;
import org.prlogistic.testing.BackendContract;

class GeeContractTest {
  @Nested
  class ExchangeableRobust extends BackendContract {
    @Override
    protected ModelSpecification specification() {
      return Gee.clusteredBy("id");
    }
  }

  @Nested
  class IndependenceFayGraubard extends BackendContract {
    @Override
    protected ModelSpecification specification() {
      return Gee.clusteredBy("id")
          .correlation(Gee.Correlation.INDEPENDENCE)
          .covariance(Gee.Covariance.FAY_GRAUBARD);
    }

    /** Its leverages belong to the columns as they are written. */
    @Override
    protected boolean ignoresCentring() {
      return false;
    }
  }

  @Nested
  class Ar1ManclDeRouen extends BackendContract {
    @Override
    protected ModelSpecification specification() {
      return Gee.clusteredBy("id")
          .wave("wave")
          .correlation(Gee.Correlation.AR1)
          .covariance(Gee.Covariance.MANCL_DEROUEN);
    }

    @Override
    protected boolean takesRepeatedRows() {
      return false;
    }
  }

  @Nested
  class UnstructuredRobust extends BackendContract {
    @Override
    protected ModelSpecification specification() {
      return Gee.clusteredBy("id").wave("wave").correlation(Gee.Correlation.UNSTRUCTURED);
    }

    @Override
    protected boolean takesRepeatedRows() {
      return false;
    }
  }
}
