package org.plantscope.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Parallel;
import org.plantscope.testing.Jscipopt;

/** What every SCIP back end must do. JSCIPOpt takes part when the variable JSCIPOPT names its folder. */
class ScipContractTest {
    @Nested
    class Carried extends Contract {
        @Override
        Solvers solvers() {
            return Solvers.carried();
        }

        @Test
        void namesScip10AndItsBinding() {
            assertThat(solver.description()).matches("SCIP 10\\.[0-9.]+ through OR-Tools 9\\.[0-9.]+");
        }
    }

    @Nested
    class ThroughJscipopt extends Contract {
        @Override
        Solvers solvers() throws SolverUnavailableException {
            return Jscipopt.solvers();
        }

        @Test
        void namesItsBinding() {
            assertThat(solver.description()).isEqualTo("SCIP through JSCIPOpt");
        }
    }

    @Timeout(120)
    abstract static class Contract {
        final Cancellation cancellation = new Cancellation();
        final Deadline never = Deadline.whenCancelled(cancellation);
        final Model model = new Model();
        Solver solver;

        abstract Solvers solvers() throws SolverUnavailableException;

        @BeforeEach
        void start() throws SolverUnavailableException {
            solvers().selfTest();
            solver = solvers().integer();
        }

        @Test
        void findsTheBestWholeChoiceAndCountsTheConstant() {
            Variable big = model.binary("big");
            Variable left = model.binary("left");
            Variable right = model.binary("right");
            model.require(
                    "room",
                    big.times(6).plus(left.times(5)).plus(right.times(5)).atMost(10));
            model.minimise(Expression.constant(100)
                    .minus(big.times(9))
                    .minus(left.times(6))
                    .minus(right.times(6)));

            Solution solution = solver.solve(model, never);

            assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertThat(solution.bound()).isCloseTo(88, within(1e-9));
            assertThat(Stream.of(big, left, right).map(solution::isChosen)).containsExactly(false, true, true);
        }

        @Test
        void mixesWholeAndFreeVariablesAndAddsUpRepeatedTerms() {
            Variable on = model.binary("on");
            Variable level = model.free("level");
            model.require("link", level.plus(level).equalTo(on.times(-5)));
            model.minimise(level.plus(on));

            assertThat(solver.solve(model, never).value(level)).isCloseTo(-2.5, within(1e-9));
        }

        @Test
        void anInfeasibleModelGivesNoNumbers() {
            Variable choice = model.binary("choice");
            model.require("half", choice.times(2).equalTo(1));

            Solution solution = solver.solve(model, never);

            assertThat(solution.outcome()).isEqualTo(Outcome.INFEASIBLE);
            assertThatThrownBy(() -> solution.value(choice)).isInstanceOf(IllegalStateException.class);
        }

        @Test
        void aRowWithoutVariablesStillCounts() {
            model.binary("choice");
            model.require("never", Expression.constant(0).atLeast(1));

            assertThat(solver.solve(model, never).outcome()).isEqualTo(Outcome.INFEASIBLE);
        }

        @Test
        void aStartThatBreaksAConditionIsIgnored() {
            Variable choice = model.binary("choice");
            model.minimise(choice);
            Solution start = solver.solve(model, never);
            model.require("on", choice.atLeast(1));

            assertThat(solver.solve(model, never, Optional.of(start)).isChosen(choice))
                    .isTrue();
        }

        @Test
        void aTimeLimitGivesTheBestFoundAndAnHonestBound() {
            Expression miss = marketSplit();
            Solution start = anySolution();

            Solution solution =
                    solver.solve(model, Deadline.after(Duration.ofMillis(700), cancellation), Optional.of(start));

            assertThat(solution.outcome()).isEqualTo(Outcome.FEASIBLE);
            assertThat(solution.bound()).isLessThan(solution.value(miss) - 0.5);
        }

        @Test
        void noTimeAtAllEstablishesNothing() {
            marketSplit();

            assertThat(solver.solve(model, Deadline.after(Duration.ZERO, cancellation))
                            .outcome())
                    .isEqualTo(Outcome.UNKNOWN);
        }

        @Test
        void anAcceptedGapEndsASolveThatCouldNotBeProven() {
            Expression miss = marketSplit();
            model.minimise(miss.plus(model.between("floor", 1000, 1000)));
            model.acceptGap(0.5);

            Solution solution = solver.solve(model, never);

            assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertThat(solution.value(miss)).isLessThanOrEqualTo(500);
        }

        @ParameterizedTest
        @ValueSource(ints = {0, 3, 300})
        void cancellingStopsASolveAtAnyMoment(int afterMillis) {
            marketSplit();
            CompletableFuture.delayedExecutor(afterMillis, TimeUnit.MILLISECONDS)
                    .execute(cancellation::request);

            assertThatThrownBy(() -> solver.solve(model, never)).isInstanceOf(CancellationException.class);
        }

        @Test
        void threadsShareOneSolver() {
            List<Integer> limits = IntStream.range(0, 20).boxed().toList();

            assertThat(Parallel.map(limits, limit -> {
                        Model own = new Model();
                        Expression count = Expression.sum(limits, index -> own.binary("choice"));
                        own.require("limit", count.atMost(limit + 0.5));
                        own.minimise(count.times(-1));
                        return (int) solver.solve(own, never).value(count);
                    }))
                    .isEqualTo(limits);
        }

        private Solution anySolution() {
            Model easy = model.copy();
            easy.minimise(Expression.constant(0));
            return solver.solve(easy, never);
        }

        /** Splitting 60 items evenly on 7 measures at once takes branch and bound days to settle. */
        private Expression marketSplit() {
            Random random = new Random(1);
            List<Variable> items = IntStream.range(0, 60)
                    .mapToObj(item -> model.binary("item"))
                    .toList();
            List<Expression> misses = new ArrayList<>();
            for (int measure = 0; measure < 7; measure++) {
                Variable under = model.nonNegative("under");
                Variable over = model.nonNegative("over");
                model.require(
                        "half",
                        Expression.sum(items, item -> item.times(random.nextInt(1000)))
                                .plus(under)
                                .minus(over)
                                .equalTo(15_000));
                misses.add(under.plus(over));
            }
            model.minimise(Expression.sum(misses));
            return Expression.sum(misses);
        }
    }
}
