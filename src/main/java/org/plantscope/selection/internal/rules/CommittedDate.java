package org.plantscope.selection.internal.rules;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.model.Constraints;
import org.plantscope.selection.internal.model.CourseModel;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.ScenarioModel;
import org.plantscope.selection.internal.question.Course;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.Epoch;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.solver.Expression;
import org.plantscope.study.Commitment;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Words;

/** One end of the time in which a commitment lets a plant be closed, built or upgraded. */
enum CommittedDate implements RuleType {
    NOT_BEFORE("Not before"),
    BY("By");

    /** Somebody else's whole plan would not be read. */
    private static final int MOST_DATES = 3;

    private final String label;

    CommittedDate(String label) {
        this.label = label;
    }

    @Override
    public Stream<Rule> rulesOf(Question question) {
        return of(question)
                .map(each -> Rule.of(this == BY ? RuleKind.BY : RuleKind.NOT_BEFORE, question, subject(each)))
                .sorted(Comparator.comparing(Rule::subject));
    }

    @Override
    public Traits traits() {
        return new Traits(Traits.SetFor.SCENARIO, false, Traits.InYourPlan.COMMITMENT, Traits.AsRemedy.FIRST);
    }

    @Override
    public void constrain(Rule rule, Constraints constraints) {
        constraints.add(plans -> plans.require(
                label.toLowerCase(Locale.ROOT) + " " + rule.subject(),
                epochsMissed(plans, commitment(rule)).atMost(0)));
    }

    @Override
    public boolean holds(Rule rule, PlanCheck plan) {
        return epochsMissed(rule.question(), plan.courses(), commitment(rule)) == 0;
    }

    @Override
    public List<String> names(Rule rule) {
        return List.of("%s: %s".formatted(label, rule.subject()));
    }

    @Override
    public String clause(List<Rule> rules) {
        return dates(rules) + " (Commitments)";
    }

    @Override
    public String breach(List<Rule> broken, PlanCheck plan) {
        return "It breaks %s: %s."
                .formatted(broken.size() == 1 ? "this commitment" : "these commitments", dates(broken));
    }

    @Override
    public Function<List<Rule>, Remedy.Edit> ease(List<Rule> alike, Easing search) {
        Objective missed = Objective.counting(
                "years missed",
                Expression.sum(alike, rule -> epochsMissed(search.model().of(rule.question()), commitment(rule))),
                plan -> alike.stream()
                        .mapToInt(
                                rule -> epochsMissed(rule.question(), plan.courses(rule.question()), commitment(rule)))
                        .sum());
        search.improve(missed);
        search.keep(missed);
        return broken -> {
            Rule rule = broken.get(0);
            IntSummaryStatistics epochs = broken.stream()
                    .mapToInt(each -> taken(each.question(), search.plan().courses(each.question()), commitment(each)))
                    .summaryStatistics();
            int taken = this == BY ? epochs.getMax() : epochs.getMin();
            OptionalInt year = taken == Course.NEVER || (this == NOT_BEFORE && taken == 0)
                    ? OptionalInt.empty()
                    : rule.question().epochs.get(taken).firstYear();
            return year.isPresent() ? Edits.to(broken, rule.subject(), year.getAsInt()) : Edits.dropping(broken);
        };
    }

    @Override
    public Study edited(Study study, Remedy.Edit edit) {
        OptionalInt year = edit.value().stream().mapToInt(value -> (int) value).findFirst();
        return Edits.inTerms(
                study,
                edit,
                terms -> terms.withCommitments(
                        Edits.replaced(
                                terms.commitments(),
                                each -> subject(each).equals(edit.subject()),
                                each -> new Commitment(
                                        each.plant(),
                                        each.action(),
                                        each.upgrade(),
                                        this == BY ? each.notBefore() : year,
                                        this == BY ? year : each.by())),
                        terms.otherChanges()));
    }

    @Override
    public Stream<String> instructions(Question question, List<Remedy.Edit> edits) {
        return edits.stream().map(edit -> {
            String work = work(commitment(question, edit.subject()));
            return edit.value().isPresent()
                    ? "change the %s date of %s to %d"
                            .formatted(label, work, (int) edit.value().getAsDouble())
                    : "clear the %s date of %s".formatted(label, work);
        });
    }

    @Override
    public void tryIt(Question question, TryItChecks sheet) {
        checkOnTryIt(question, of(question).toList(), sheet);
    }

    void checkOnTryIt(Question question, List<Commitment> commitments, TryItChecks sheet) {
        sheet.courses(
                "Commitments",
                " switched against a commitment",
                (plant, courses) -> commitments.stream()
                        .anyMatch(each ->
                                each.plant().equals(plant.name()) && epochsMissed(question, courses, each) > 0));
    }

    /** In how many epochs the action has been taken too soon, or is overdue. */
    Expression epochsMissed(ScenarioModel plans, Commitment commitment) {
        Question question = plans.question;
        Plant plant = question.plant(commitment.plant());
        CourseModel course = plans.course(plant);
        Function<Epoch, Expression> isTakenBy = epoch -> switch (commitment.action()) {
            case CLOSE -> this == BY ? course.closed(epoch) : course.closedEarly(epoch);
            case BUILD -> course.built(epoch);
            case UPGRADE ->
                course.upgraded(
                        epoch,
                        question.upgrades(plant).stream()
                                .filter(upgrade -> commitment.upgrade().equals(Optional.of(upgrade.name())))
                                .findFirst()
                                .orElseThrow());
        };
        return this == BY
                ? Expression.sum(
                        question.epochs.subList(due(question, commitment), question.epochs.size()),
                        epoch -> isTakenBy.apply(epoch).not())
                : Expression.sum(question.epochs.subList(0, question.firstAllowed(commitment)), isTakenBy);
    }

    int epochsMissed(Question question, Courses courses, Commitment commitment) {
        int taken = Math.min(taken(question, courses, commitment), question.epochs.size());
        return Math.max(0, this == BY ? taken - due(question, commitment) : question.firstAllowed(commitment) - taken);
    }

    /** A plant still closes when its life ends, whatever its Not before. */
    private int taken(Question question, Courses courses, Commitment commitment) {
        Plant plant = question.plant(commitment.plant());
        Course course = courses.of(plant);
        return switch (commitment.action()) {
            case CLOSE -> this == BY || courses.closesEarly(plant) ? course.closes() : Course.NEVER;
            case BUILD -> course.opens();
            case UPGRADE ->
                course.upgrade().map(Upgrade::name).equals(commitment.upgrade()) ? course.upgraded() : Course.NEVER;
        };
    }

    /** The epoch that holds the year of its By. */
    private static int due(Question question, Commitment commitment) {
        int year = commitment.by().orElseThrow();
        return (int) question.epochs.stream()
                .skip(1)
                .filter(epoch -> epoch.firstYear().orElseThrow() <= year)
                .count();
    }

    private Stream<Commitment> of(Question question) {
        return question.scenario.commitments().stream()
                .filter(each -> this == BY ? each.by().isPresent() : question.firstAllowed(each) > 0);
    }

    private Commitment commitment(Rule rule) {
        return commitment(rule.question(), rule.subject());
    }

    private Commitment commitment(Question question, String subject) {
        return of(question)
                .filter(each -> subject(each).equals(subject))
                .findFirst()
                .orElseThrow();
    }

    private static String subject(Commitment commitment) {
        return commitment
                        .upgrade()
                        .map(name -> name + " at ")
                        .orElse(commitment.action() == Commitment.Action.CLOSE ? "close " : "build ")
                + commitment.plant();
    }

    private static String work(Commitment commitment) {
        return commitment
                        .upgrade()
                        .map(name -> "the upgrade " + name + " at ")
                        .orElse(commitment.action() == Commitment.Action.CLOSE ? "closing " : "building ")
                + commitment.plant();
    }

    private String dates(List<Rule> rules) {
        List<List<Rule>> byDate = Rule.grouped(rules, rule -> asked(commitment(rule)));
        if (byDate.size() > MOST_DATES) {
            return "the %s dates of %s"
                    .formatted(
                            label,
                            Words.list(
                                    rules.stream()
                                            .map(rule -> work(commitment(rule)))
                                            .toList(),
                                    MOST_DATES));
        }
        return byDate.stream()
                .map(same ->
                        Words.list(
                                        same.stream()
                                                .map(rule -> commitment(rule).plant())
                                                .toList(),
                                        RuleWords.MOST_NAMES) + " " + asked(commitment(same.get(0))))
                .collect(Collectors.joining("; "));
    }

    /** "not closed before 2029", or "given the upgrade Refit by 2030". */
    private String asked(Commitment commitment) {
        String done = commitment
                .upgrade()
                .map(name -> "given the upgrade " + name)
                .orElse(commitment.action() == Commitment.Action.CLOSE ? "closed" : "built");
        int year = (this == BY ? commitment.by() : commitment.notBefore()).orElseThrow();
        if (this == BY) {
            return year == Commitment.NOW ? done + " now" : "%s by %d".formatted(done, year);
        }
        return year == Commitment.NEVER ? "never " + done : "not %s before %d".formatted(done, year);
    }
}
