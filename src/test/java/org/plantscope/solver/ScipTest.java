package org.plantscope.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plantscope.study.Cancellation;

class ScipTest {
    private final Model model = new Model();
    private final Variable choice = model.binary("choice");
    private final Deadline never = Deadline.whenCancelled(new Cancellation());

    @BeforeEach
    void chooseIt() {
        model.minimise(choice.times(-1));
    }

    @Test
    void numericalTroubleIsTriedAgainWithSettingsThatScipAccepts() {
        assertThat(new Scip(failingAtFirst(3)).solve(model, never).isChosen(choice))
                .isTrue();
    }

    @Test
    void troubleThatPersistsIsAFaultAndNeverAnAnswer() {
        assertThatThrownBy(() -> new Scip(failingAtFirst(99)).solve(model, never))
                .isInstanceOf(SolverFault.class);
    }

    private static ScipRun failingAtFirst(int failures) {
        AtomicInteger runs = new AtomicInteger();
        ScipRun real = new CarriedScip();
        return new ScipRun() {
            @Override
            public Solution solve(
                    Model model, Deadline deadline, Optional<Solution> start, Map<String, Object> settings) {
                if (runs.incrementAndGet() <= failures) {
                    throw new SolverFault("made-up trouble");
                }
                return real.solve(model, deadline, start, settings);
            }

            @Override
            public String description() {
                return real.description();
            }
        };
    }
}
