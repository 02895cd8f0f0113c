package org.modeplan.formats.table.task;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * One way to staff a row.
 *
 * @param label what was chosen, if the row leaves a choice; else empty
 * @param people those of the list of people whom the row names
 * @param needs people by skill, for the solver to pick
 * @param ofPeople how many full-time people's work the named and the picked do
 * @param ofOthers the same of any other resources that the row names
 */
record Team(
    String label,
    Map<String, Uses.Amount> uses,
    Set<String> people,
    Map<String, Integer> needs,
    double ofPeople,
    double ofOthers) {
  static Team using(Map<String, Uses.Amount> uses) {
    return new Team("", uses, Set.of(), Map.of(), 0, 0);
  }

  /** What its work is divided by; 0 if it has nobody. Beside people, a crane does none of it. */
  double effort() {
    return ofPeople > 0 ? ofPeople : ofOthers;
  }

  /** With one more resource. One that is in it already does no more work. */
  Team with(String id, Uses.Amount amount, double effort, boolean isPerson, boolean isChoice) {
    Map<String, Uses.Amount> all = new LinkedHashMap<>(uses);
    all.merge(id, amount, Uses.Amount::larger);
    Set<String> named = new LinkedHashSet<>(people);
    if (isPerson) {
      named.add(id);
    }
    double more = uses.containsKey(id) ? 0 : effort;
    return new Team(
        labelWith(isChoice ? id : ""),
        all,
        named,
        needs,
        ofPeople + (isPerson ? more : 0),
        ofOthers + (isPerson ? 0 : more));
  }

  Team needing(Map<String, Integer> picked, double effort, String choice) {
    return new Team(labelWith(choice), uses, people, picked, ofPeople + effort, ofOthers);
  }

  private String labelWith(String choice) {
    return (label + " " + choice).strip();
  }
}
