package org.plantscope.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plantscope.study.Flows;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Problem;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Words;

/** Money that can be read, but is more likely a slip, and would turn a plan round. */
final class MoneyWarnings {
    private static final int MOST_NAMES = 5;

    /** Half of the slip from thousands to ones. */
    private static final double FAR_APART = 500;

    private MoneyWarnings() {}

    static List<Problem> in(Study study) {
        if (study.flows().isEmpty() || study.scenarios().isEmpty()) {
            return List.of();
        }
        Flows flows = study.flows().orElseThrow();
        List<Price> prices = study.scenarios().get(0).prices();
        List<Problem> warnings = new ArrayList<>();
        prices.forEach(price -> wrongWay(price, prices, flows).ifPresent(warnings::add));
        upgradesInAnotherUnit(study, flows, prices).ifPresent(warnings::add);
        return warnings;
    }

    /** A cost on an output that is sold as well, such as a tax, is usual. So is a gate fee on the waste. */
    private static Optional<Problem> wrongWay(Price price, List<Price> all, Flows flows) {
        Role role = price.measure().role();
        boolean againstRole = (role == Role.GOOD_OUTPUT && price.kind() == Price.Kind.COST)
                || (role == Role.EMISSION && price.kind() == Price.Kind.INCOME);
        Price.Kind usual = role == Role.GOOD_OUTPUT ? Price.Kind.INCOME : Price.Kind.COST;
        if (!againstRole
                || price.perUnit() <= 0
                || price.measure().equals(flows.treated())
                || all.stream().anyMatch(other -> other.measure().equals(price.measure()) && other.kind() == usual)) {
            return Optional.empty();
        }
        return Optional.of(Problem.warning(
                "Prices",
                "",
                price.name() + " has the Kind " + price.kind().label() + ", so the more "
                        + price.measure().name() + " a plant "
                        + (usual == Price.Kind.INCOME ? "makes, the dearer" : "emits, the cheaper")
                        + " it looks. Unless that is meant, change the Kind to " + usual.label() + "."));
    }

    private static Optional<Problem> upgradesInAnotherUnit(Study study, Flows flows, List<Price> prices) {
        Map<String, Double> turnovers =
                study.plants().stream().collect(Collectors.toMap(Plant::name, plant -> turnover(plant, prices)));
        List<String> names = flows.upgrades().stream()
                .filter(upgrade -> isFarFrom(upgrade, turnovers.getOrDefault(upgrade.plant(), 0.0)))
                .map(Upgrade::name)
                .distinct()
                .sorted()
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Problem.warning(
                        "Upgrades",
                        "",
                        "The Cost of " + Words.list(names, MOST_NAMES) + " is more than " + Words.exact(FAR_APART)
                                + " times smaller or larger than what the plant spends and earns in a year. Check that"
                                + " it is in the same money as Prices, and not in thousands or millions of it."));
    }

    private static boolean isFarFrom(Upgrade upgrade, double turnover) {
        return upgrade.cost() > 0
                && turnover > 0
                && Math.max(upgrade.cost() / turnover, turnover / upgrade.cost()) > FAR_APART;
    }

    private static double turnover(Plant plant, List<Price> prices) {
        return prices.stream()
                .filter(price -> price.kind().isYearly())
                .mapToDouble(price -> Math.abs(price.perUnit() * plant.value(price.measure())))
                .sum();
    }
}
