package org.example.linear;

import org.prlogistic.spi.ModelSpecification;
import org.prlogistic.spi.Options;
import org.prlogistic.testing.BackendContract;

class LinearBackendTest extends BackendContract {
  @Override
  protected ModelSpecification specification() {
    return Options.forBackend("linear");
  }
}
