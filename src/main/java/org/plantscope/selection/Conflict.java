package org.plantscope.selection;

import java.util.List;

/**
 * Why a scenario is impossible, and what would make it possible.
 *
 * @param rules the names of the planner's rules that cannot all hold
 * @param explanation those rules in plain sentences
 * @param remedies alternatives: any one of them gives the scenario a plan
 * @param shortfalls where commitments or futures leave too little room, what is left over in the plan that leaves least
 */
public record Conflict(List<String> rules, String explanation, List<Remedy> remedies, List<UnplacedWaste> shortfalls) {
    public Conflict(List<String> rules, String explanation, List<Remedy> remedies) {
        this(rules, explanation, remedies, List.of());
    }

    public Conflict {
        rules = List.copyOf(rules);
        remedies = List.copyOf(remedies);
        shortfalls = List.copyOf(shortfalls);
    }
}
