package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.selection.Decision;
import org.plantscope.selection.Reversal;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Step;
import org.plantscope.study.Life;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Status;
import org.plantscope.study.Study;
import org.plantscope.study.Year;

/** What each of a scenario's decisions is worth: their order, and those for which it is not known. */
public final class WorthWords {
    /** As many as a table's row has room for. */
    private static final int MOST_NAMES_IN_FULL = 25;

    private final Study study;
    private final ScenarioResult result;

    public WorthWords(Study study, ScenarioResult result) {
        this.study = study;
        this.result = result;
    }

    /** The decisions that were reversed, from the closest call to the clearest. */
    public List<Decision> inOrder() {
        return result.decisions().stream()
                .filter(decision -> decision.ifReversed().isPresent())
                .sorted(Comparator.comparingInt(
                        decision -> decision.ifReversed().orElseThrow().closeness()))
                .toList();
    }

    /** Only where reversing costs something: that the goals allow either is said of every decision on merit. */
    public Optional<Sentence> closestCall() {
        List<Decision> decisions = inOrder();
        Value which = name(isTied(decisions) ? "One of the closest calls" : "The closest call");
        return decisions.stream()
                .findFirst()
                .filter(decision ->
                        decision.ifReversed().flatMap(Reversal::cost).isPresent())
                .map(decision -> timedOut().isEmpty()
                        ? Sentence.of("{The closest call}: {price}", which, inBrief(decision))
                        : Sentence.of(
                                "{The closest call} of the {decisions} tried: {price}",
                                which,
                                count(decisions.size(), "decision"),
                                inBrief(decision)));
    }

    /** What reversing the decision would do, and the other changes that its price rests on. */
    public Sentence inFull(Decision decision) {
        return reversing(decision, MOST_NAMES_IN_FULL);
    }

    /** The same for a first page, where long lists of plants are counted. */
    Sentence inBrief(Decision decision) {
        return reversing(decision, Phrases.MOST_NAMES);
    }

    /** Why the decision was taken. A firm one quotes the price of reversing it, and so names what that rests on. */
    public Sentence reason(Decision decision) {
        boolean quotesPrice = decision.basis() == Decision.Basis.FIRM
                && decision.ifReversed().filter(Reversal::proven).isPresent();
        return Sentence.plain(decision.reason())
                .then(quotesPrice ? otherChanges(decision, Phrases.MOST_NAMES) : Optional.empty());
    }

    private Sentence reversing(Decision decision, int mostNames) {
        return Sentence.plain(decision.ifReversed().orElseThrow().sentence()).then(otherChanges(decision, mostNames));
    }

    private Optional<Sentence> otherChanges(Decision decision, int mostNames) {
        Reversal reversal = decision.ifReversed().orElseThrow();
        // That a plant which is kept or built takes an upgrade, or drops one, does not go without saying.
        Predicate<Step> isNews = step -> !step.plant().equals(decision.plant().name())
                || (step.kind() == Step.Kind.UPGRADE && reversal.list() == Status.KEEP_OPEN);
        return reversal.steps()
                .map(steps -> new Differences(result.plan().orElseThrow().steps(), steps).among(isNews))
                .flatMap(others -> others.inWords(mostNames))
                .map(others -> Sentence.of("That plan also {changes}.", others));
    }

    /** Why some plants are missing from the list. */
    public List<Sentence> leftOut() {
        List<String> fixed = names(this::isFixed);
        List<String> timedOut = timedOut();
        return Account.present(
                Sentence.when(
                        !fixed.isEmpty(),
                        "Your own sheets settle {plants}, so {it was|they were} not reversed.",
                        Phrases.toActOn(fixed)),
                Sentence.when(!timedOut.isEmpty(), "Skipped for lack of time: {plants}.", Phrases.toActOn(timedOut)));
    }

    private static boolean isTied(List<Decision> inOrder) {
        return inOrder.size() > 1
                && inOrder.get(0).ifReversed().orElseThrow().closeness()
                        == inOrder.get(1).ifReversed().orElseThrow().closeness();
    }

    List<String> timedOut() {
        return names(plant -> !isFixed(plant));
    }

    private List<String> names(Predicate<Plant> test) {
        return result.decisions().stream()
                .filter(decision -> decision.ifReversed().isEmpty() && test.test(decision.plant()))
                .map(decision -> decision.plant().name())
                .toList();
    }

    private boolean isFixed(Plant plant) {
        Scenario scenario = result.scenario();
        List<Year> years = scenario.years();
        Life life = study.flows().map(flows -> flows.lifeOf(plant)).orElse(Life.ENDLESS);
        boolean neverRuns = !years.isEmpty()
                && years.stream().noneMatch(year -> life.hasBegunBy(year.first()) && !life.isOverBy(year.first()));
        return scenario.mustOpen(plant) || scenario.mustClose(plant) || neverRuns;
    }
}
