package org.plantscope.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.study.Cancellation;

class SolversTest {
    private final Solver linear = Solvers.carried().linear();
    private final Deadline never = Deadline.whenCancelled(new Cancellation());
    private final Model model = new Model();

    @Test
    void aPriceIsHowFastTheObjectiveRisesWithTheLimit() {
        Variable amount = model.nonNegative("amount");
        Row need = model.require("need", amount.times(2).atLeast(6));
        Row room = model.require("room", amount.atMost(10));
        model.minimise(amount.times(5));

        Solution solution = linear.solve(model, never);

        assertThat(solution.bound()).isEqualTo(15);
        assertThat(solution.price(need)).isEqualTo(2.5);
        assertThat(solution.price(room)).isZero();
    }

    @Test
    void unboundedAndInfeasibleAreToldApart() {
        Variable amount = model.nonNegative("amount");
        model.require("need", amount.atLeast(1));
        model.minimise(amount.times(-1));
        assertThat(linear.solve(model, never).outcome()).isEqualTo(Outcome.UNBOUNDED);

        model.require("room", amount.atMost(0.5));
        assertThat(linear.solve(model, never).outcome()).isEqualTo(Outcome.INFEASIBLE);
    }

    @ParameterizedTest
    @CsvSource({"3, 2.5, true", "2.9, 2.5, false", "4, 2.5, false", "3, 2, false", "3, 3, false"})
    void onlyATrueOptimumPassesTheProof(double value, double price, boolean passes) {
        Variable amount = model.nonNegative("amount");
        model.require("need", amount.times(2).atLeast(6));
        model.minimise(amount.times(5));

        assertThat(Optimality.holds(model, new double[] {value}, new double[] {price}))
                .isEqualTo(passes);
    }

    @Test
    void aModelRefusesANumberThatIsNotFinite() {
        assertThatThrownBy(() -> model.nonNegative("amount").times(Double.NaN).atMost(1))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aFolderWithoutJscipoptIsNamedWithWhatItLacks(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> Solvers.withJscipopt(folder))
                .isInstanceOf(SolverUnavailableException.class)
                .hasMessageContaining("no scip.jar in " + folder);

        Files.createFile(folder.resolve("scip.jar"));
        assertThatThrownBy(() -> Solvers.withJscipopt(folder))
                .hasMessageContaining("no " + System.mapLibraryName("jscip"));

        Files.copy(Path.of(System.getProperty("java.home"), "release"), folder.resolve(System.mapLibraryName("jscip")));
        assertThatThrownBy(() -> Solvers.withJscipopt(folder))
                .isInstanceOf(SolverUnavailableException.class)
                .hasMessageContaining("could not be loaded");
    }
}
