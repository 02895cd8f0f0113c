package com.example.tariff;

import java.util.random.RandomGenerator;
import org.modeplan.model.Constraint;
import org.modeplan.model.Project;
import org.modeplan.search.testkit.ConstraintContract;

class CurfewTest extends ConstraintContract {
  @Override
  protected Constraint constraint() {
    return new Curfew(2, 6);
  }

  @Override
  protected Project prepare(Project project, RandomGenerator random) {
    return Samples.withAttributes(project, random);
  }
}
