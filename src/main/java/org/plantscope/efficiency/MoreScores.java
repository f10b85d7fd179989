package org.plantscope.efficiency;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.SolverFault;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Measure;
import org.plantscope.study.Parallel;
import org.plantscope.study.Plant;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Study;

/** The radial, super-efficiency and slacks-based scores, as far as a study asks for them. */
public final class MoreScores {
    private final Set<ExtraScore> asked;
    private final boolean constantReturns;
    private final Scorer scorer;
    private final Fleet fleet;
    private final Pool existing;
    private final Pool leaders;
    private final List<Blend> inputs;
    private final List<Blend> outputs;
    private final List<Blend> inputsAtOtherReturns;

    private MoreScores(Study study, Scorer scorer) {
        this.scorer = scorer;
        asked = study.settings().moreScores();
        constantReturns = study.settings().returnsToScale() == ReturnsToScale.CONSTANT;
        fleet = Fleet.of(study);
        boolean radial = asked.contains(ExtraScore.RADIAL);
        inputs = Sweep.of(fleet, Direction.INPUTS, scorer.part(0, 0.3));
        existing = fleet.existing();
        leaders = Sweep.peersIn(fleet, inputs);
        outputs = radial ? Sweep.of(fleet, Direction.OUTPUTS, scorer.part(0.3, 0.6)) : List.of();
        inputsAtOtherReturns = radial
                ? Sweep.of(
                        Fleet.of(study, constantReturns ? ReturnsToScale.VARIABLE : ReturnsToScale.CONSTANT),
                        Direction.INPUTS,
                        scorer.part(0.6, 0.9))
                : List.of();
    }

    /** In the study's order. The bootstrap is of the input score, so asking for it gives that too. */
    public static List<SecondOpinion> of(Study study, Scorer scorer) {
        MoreScores scores = new MoreScores(study, scorer);
        Map<Plant, SecondOpinion> opinions = Parallel.map(scores.fleet.positions(), scores::opinion).stream()
                .collect(Collectors.toMap(SecondOpinion::plant, opinion -> opinion));
        return study.plants().stream()
                .map(plant -> requireNonNull(opinions.get(plant)))
                .toList();
    }

    private SecondOpinion opinion(int plant) {
        OptionalDouble none = OptionalDouble.empty();
        boolean radial = asked.contains(ExtraScore.RADIAL);
        Set<String> notes = new LinkedHashSet<>();
        OptionalDouble input =
                radial || asked.contains(ExtraScore.BOOTSTRAP) ? inputScore(inputs.get(plant), notes) : none;
        OptionalDouble output = radial ? outputScore(plant, notes) : none;
        OptionalDouble lead = asked.contains(ExtraScore.SUPER_EFFICIENCY) ? superEfficiency(plant, notes) : none;
        OptionalDouble slacks = asked.contains(ExtraScore.SLACKS_BASED) ? slacksBased(plant, notes) : none;
        Optional<SecondOpinion.Scale> scale = radial && input.isPresent() ? scale(plant, notes) : Optional.empty();
        return new SecondOpinion(fleet.plant(plant), input, output, scale, lead, slacks, String.join(" ", notes));
    }

    private OptionalDouble inputScore(Blend blend, Set<String> notes) {
        if (!blend.isSolved()) {
            notes.add("No input score or super-efficiency: it has nothing to cut"
                    + (hasFixed() ? " that is not Fixed." : "."));
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Math.max(0, 1 - Direction.step(blend)));
    }

    private OptionalDouble outputScore(int plant, Set<String> notes) {
        if (!outputs.get(plant).isSolved()) {
            notes.add("No output score: "
                    + (fleet.isZeroInAll(plant, Fleet.Kind.OUTPUT)
                            ? "it has no good output to multiply."
                            : Direction.OUTPUTS.moves(fleet, plant)
                                    ? "it is compared with a plant that makes output from nothing."
                                    : "all its good output is Fixed."));
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(1 + Direction.step(outputs.get(plant)));
    }

    /** A plant whose best blend at constant returns adds up to less than one plant is smaller than its peers. */
    private Optional<SecondOpinion.Scale> scale(int plant, Set<String> notes) {
        Blend constant = (constantReturns ? inputs : inputsAtOtherReturns).get(plant);
        double variable = 1 - Direction.step((constantReturns ? inputsAtOtherReturns : inputs).get(plant));
        if (variable < PlantScore.PRECISION || fleet.isZeroInAll(plant, Fleet.Kind.OUTPUT)) {
            notes.add("No scale efficiency: its input score is 0 at constant returns, whatever its size.");
            return Optional.empty();
        }
        double efficiency = Math.min(1, Math.max(0, 1 - Direction.step(constant)) / variable);
        double peers = constant.weights().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        SecondOpinion.Size offScale = peers < 1 ? SecondOpinion.Size.TOO_SMALL : SecondOpinion.Size.TOO_LARGE;
        return Optional.of(new SecondOpinion.Scale(
                efficiency, efficiency >= 1 - PlantScore.PRECISION ? SecondOpinion.Size.RIGHT : offScale));
    }

    /** Leaving a plant out of its own blend changes nothing unless it was in it. */
    private OptionalDouble superEfficiency(int plant, Set<String> notes) {
        Blend blend = inputs.get(plant);
        if (blend.isSolved() && blend.weights().containsKey(plant)) {
            blend = scorer.envelopeOfOthers(fleet, plant).best(Direction.INPUTS, leaders, existing);
        }
        if (blend.outcome() == Outcome.INFEASIBLE) {
            notes.add(
                    "No super-efficiency: no blend of other plants can match its output, even with far more to work with."
                            + (constantReturns
                                    ? " That comes of " + (hasFixed() ? "a Fixed measure, or of " : "")
                                            + "a figure of 0, its own or the others'."
                                    : " With variable returns, that is usual for the largest plants."));
            return OptionalDouble.empty();
        }
        return inputScore(Scorer.checked(blend), notes);
    }

    private OptionalDouble slacksBased(int plant, Set<String> notes) {
        if (fleet.isZeroInAll(plant, Fleet.Kind.OUTPUT) || fleet.isZeroInAll(plant, Fleet.Kind.INPUT)) {
            notes.add("No slacks-based score: it needs some input and some good output.");
            return OptionalDouble.empty();
        }
        Blend blend = scorer.envelope(fleet, plant).best(new SlacksBased(), leaders, existing);
        if (!blend.isSolved()) {
            throw new SolverFault(
                    "The slacks-based model of " + fleet.plant(plant).name() + " ended " + blend.outcome());
        }
        return OptionalDouble.of(Math.max(0, Math.min(1, blend.objective())));
    }

    private boolean hasFixed() {
        return fleet.measures().stream().anyMatch(Measure::fixed);
    }
}
