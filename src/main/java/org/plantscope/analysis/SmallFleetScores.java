package org.plantscope.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.plantscope.efficiency.Bootstrap;
import org.plantscope.efficiency.CrossEfficiency;
import org.plantscope.efficiency.Scorer;
import org.plantscope.efficiency.SecondOpinion;
import org.plantscope.study.Cancellation;
import org.plantscope.study.ExtraScore;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** Adds cross-efficiency and the bootstrap where they are asked for, each within a Time limit of its own. */
final class SmallFleetScores {
    private final Study study;
    private final Allowance allowance;
    private final Function<Cancellation, Scorer> scorer;
    private final List<Problem> warnings;

    SmallFleetScores(Study study, Allowance allowance, Function<Cancellation, Scorer> scorer, List<Problem> warnings) {
        this.study = study;
        this.allowance = allowance;
        this.scorer = scorer;
        this.warnings = warnings;
    }

    Bootstrap.Result addedTo(List<SecondOpinion> opinions) {
        List<SecondOpinion> crossed = asks(ExtraScore.CROSS_EFFICIENCY) ? crossed(opinions) : opinions;
        return asks(ExtraScore.BOOTSTRAP) ? ranged(crossed) : new Bootstrap.Result(crossed, 0, false);
    }

    private boolean asks(ExtraScore score) {
        return study.settings().moreScores().contains(score);
    }

    /** A mean over only some plants' prices would be another score, so there is all or nothing. */
    private List<SecondOpinion> crossed(List<SecondOpinion> opinions) {
        Optional<List<SecondOpinion>> crossed = allowance.forTimedScores(
                share -> {
                    try {
                        return Optional.of(CrossEfficiency.addedTo(
                                opinions, study, scorer.apply(share).part(0, 0.1)));
                    } catch (Cancellation.OutOfTime unfinished) {
                        return Optional.empty();
                    }
                },
                Optional::isPresent);
        if (crossed.isEmpty()) {
            warn("Cross-efficiency was cut short and left out, for lack of time. Raise the Time limit to get it.");
        }
        return crossed.orElse(opinions);
    }

    private Bootstrap.Result ranged(List<SecondOpinion> opinions) {
        Bootstrap.Result result = allowance.forTimedScores(
                share -> Bootstrap.addedTo(
                        opinions,
                        study,
                        Bootstrap.MOST_DRAWS,
                        scorer.apply(share).part(0.1, 1)),
                found -> !found.cutShort());
        if (result.cutShort()) {
            warn("The bootstrap was cut short: there was time for " + Words.exact(result.draws()) + " of "
                    + Words.exact(Bootstrap.MOST_DRAWS) + " draws"
                    + (result.draws() < Bootstrap.FEWEST_DRAWS ? ", too few to give ranges" : "")
                    + ". Raise the Time limit for more.");
        } else if (result.draws() == 0) {
            warn(
                    "The bootstrap gave no ranges. It needs two or more existing plants with an input score above 0, one of"
                            + " them below 1. Add plants, or score fewer measures.");
        }
        return result;
    }

    private void warn(String message) {
        warnings.add(Problem.warning("Settings", "", message));
    }
}
