package com.example.tariff;

import java.util.random.RandomGenerator;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.search.testkit.ObjectiveContract;

class TariffTest extends ObjectiveContract {
  @Override
  protected Objective objective() {
    return new Tariff(0.3, "north");
  }

  @Override
  protected Project prepare(Project project, RandomGenerator random) {
    return Samples.withAttributes(project, random);
  }
}
