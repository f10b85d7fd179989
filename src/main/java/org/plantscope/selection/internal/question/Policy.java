package org.plantscope.selection.internal.question;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.plantscope.selection.Plan;

/** What is done in each future of a {@link ScenarioTree}. For a scenario planned by itself, that is a single plan. */
public final class Policy {
    private final List<Plan> plans;
    private final Map<Question, Courses> courses = new ConcurrentHashMap<>();

    /** In the order of the futures. */
    public Policy(List<Plan> plans) {
        this.plans = List.copyOf(plans);
    }

    public static Policy of(Plan plan) {
        return new Policy(List.of(plan));
    }

    public List<Plan> plans() {
        return plans;
    }

    public Plan of(Question future) {
        return plans.get(future.index);
    }

    /** The plan of one row. */
    public Plan in(Question future, OperatingCase during) {
        Plan plan = of(future);
        return plan.years().isEmpty() ? plan : plan.years().get(during.index()).plan();
    }

    public Courses courses(Question future) {
        return courses.computeIfAbsent(future, key -> Courses.of(key, of(key)));
    }

    /** The plan of a scenario that was planned by itself. */
    public Plan only() {
        if (plans.size() != 1) {
            throw new IllegalStateException("There is a plan for each of " + plans.size() + " futures");
        }
        return plans.get(0);
    }
}
