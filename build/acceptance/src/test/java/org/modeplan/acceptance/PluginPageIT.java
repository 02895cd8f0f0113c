package org.modeplan.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modeplan.app.Request;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.model.Constraint;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.search.Catalog;
import org.modeplan.search.Solver;
import org.modeplan.search.testkit.Enumerator;

/** The jar that the plugin guide builds. Its own build has run the test kit's contracts on it. */
class PluginPageIT {
  private static final Path JARS = Build.EXAMPLES.resolve("tariff-plugin/target");
  private static final Path FOUNDRY = Build.ROOT.resolve("examples/tariff-plugin/foundry.json");
  private static final String TARIFF = "tariff(peak=0.3, zone=north)";
  private static final String CURFEW = "curfew(until=8)";

  private final Catalog catalog = new Request().plugins(JARS);
  private final Project project = ProjectFiles.read(FOUNDRY);
  private final Objective tariff = catalog.objective(TARIFF);

  @Test
  void theGuidesCommandFindsTheCheapestQuietPlan(@TempDir Path folder) throws Exception {
    Project quiet = Constraint.impose(project, catalog.constraint(CURFEW));
    double best = Enumerator.optimum(quiet, tariff).orElseThrow();
    assertTrue(best > Enumerator.optimum(project, tariff).orElseThrow());
    String output =
        Build.java(folder, "-cp", Build.joined(Build.jarsOf("cli")), "org.modeplan.cli.Main")
            .with("solve", FOUNDRY, "--objective", TARIFF, "--constraint", CURFEW)
            .setting("MODEPLAN_PLUGINS", JARS)
            .cleanOutput();
    Program.assertHas(output, "optimal", "Value      " + Math.round(best) + "\n");
  }

  @Test
  void itsStrategyAndItsDemandChargeWork() {
    Solver solver = Solver.using(catalog);
    assertEquals(
        Enumerator.optimum(project, tariff).orElseThrow(),
        solver
            .withObjective(tariff)
            .withStrategy("depth-first")
            .solve(project)
            .value()
            .orElseThrow(),
        1e-6);
    // One furnace at a time, and nothing beside it.
    assertEquals(List.of(400.0), solver.withObjective("demand").solve(project).values());
  }
}
