package org.plantscope.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.report.MadeUp.solved;
import static org.plantscope.report.MadeUpFlows.noxAtMost;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plantscope.analysis.Leading;
import org.plantscope.analysis.Leading.Because;
import org.plantscope.analysis.Results;
import org.plantscope.jobs.Answer;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Aim;
import org.plantscope.study.Aspect;
import org.plantscope.study.Goal;
import org.plantscope.study.Scenario;
import org.plantscope.testing.Answers;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.sheets.tryit.Switching;

class LeadingPlanTest {
    private final MadeUpFlows study = new MadeUpFlows();

    private Scenario exactly(int plants) {
        return study.scenario(plants + " open", 1).withPlantCount(plants, OptionalInt.of(plants));
    }

    private Results naming(String recommend, String compareWith, Scenario... scenarios) {
        study.settings = study.settings.withScenariosNamed(
                Optional.of(recommend).filter(name -> !name.isEmpty()),
                Optional.of(compareWith).filter(name -> !name.isEmpty()));
        return solved(study.with(scenarios));
    }

    private static void assertLeads(Results results, String name, Because because) {
        Leading leading = results.leading().orElseThrow();
        assertThat(leading.name()).isEqualTo(name);
        assertThat(leading.because()).isEqualTo(because);
        assertThat(results.recommended()).contains(leading.result());
        assertThat(Summary.message(results).get(0)).contains('"' + name + '"');
        assertThat(String.join(" ", Summary.sentences(results)).contains("recommended"))
                .isEqualTo(because == Because.NAMED);
    }

    /** Strong, Middling and Weak make 80, 60 and 40 of Power, and the goal is 170. */
    private static byte[] counts(String recommend) {
        return FilledTemplates.typedInto(
                FilledTemplates.small(),
                Map.of(
                        "Goals!A2",
                        List.of("Enough power", "Power", "at least", 170, "total"),
                        "Scenarios!A3",
                        List.of("Three plants", 3),
                        "Settings!B" + (Setting.RECOMMEND.ordinal() + 2),
                        List.of(recommend)));
    }

    private static JsonNode json(Answer answer) throws IOException {
        return new ObjectMapper().readTree(answer.json());
    }

    @Test
    void ofPlansThatDifferOnlyInTheirCountTheBestLeadsPriorityByPriority() {
        assertLeads(naming("", "", exactly(1), exactly(3), exactly(2)), "2 open", Because.BEST);

        study.goals.add(new Goal("Jobs", MadeUpFlows.UPKEEP, Aim.MOST, 0, Goal.Scope.TOTAL, 1, Aspect.SOCIAL, 1));
        assertLeads(naming("", "", exactly(2), exactly(3)), "3 open", Because.BEST);
    }

    @Test
    void aTieGoesToTheFewestChangesAndThenToTheFirst() {
        study.goals.set(0, noxAtMost(1000));
        assertLeads(naming("", "", exactly(2), exactly(3), exactly(3).named("Twin")), "3 open", Because.BEST);
    }

    @Test
    void theBestPlanIsTheSameInAnyOrder() {
        Results results = naming("", "", exactly(1), exactly(2), exactly(3));
        List<ScenarioResult> scenarios = new ArrayList<>(results.scenarios());
        for (int seed = 0; seed < 10; seed++) {
            Collections.shuffle(scenarios, new Random(seed));
            assertLeads(MadeUp.withScenarios(results, scenarios), "2 open", Because.BEST);
        }
    }

    @Test
    void plansOnOtherTermsAreNotRanked() {
        assertLeads(naming("", "", exactly(1), exactly(3), study.scenario("Less", 0.6)), "3 open", Because.FIRST);
    }

    @Test
    void aNamedScenarioLeadsUnlessItHasNoPlan() {
        assertLeads(naming("3 open", "", exactly(2), exactly(3)), "3 open", Because.NAMED);

        Results inVain = naming("1 open", "", exactly(1), exactly(3), exactly(2));
        assertLeads(inVain, "2 open", Because.BEST);
        assertThat(Summary.message(inVain))
                .contains("Recommend names \"1 open\", which has no plan, so \"2 open\" leads instead.");
    }

    @Test
    void theScenarioToCompareWithLeadsOnlyIfNamedOrAlone() {
        Scenario keep = study.scenario("Keep", 1).withLists(Set.of("Cedar"), Set.of());
        assertLeads(naming("", "Keep", keep, exactly(3), exactly(2)), "2 open", Because.BEST);
        assertLeads(naming("", "Keep", keep, exactly(3)), "3 open", Because.FIRST);
        assertLeads(naming("Keep", "Keep", exactly(3), keep), "Keep", Because.NAMED);
        assertLeads(naming("", "Keep", exactly(1), keep), "Keep", Because.FIRST);
    }

    @Test
    void theFirstPageSaysWhichPlansMeetTheGoals() throws Exception {
        JsonNode json = json(Answers.to(counts("")));
        assertThat(json.at("/leading/scenario").asText()).isEqualTo("Three plants");
        assertThat(json.at("/leading/because").asText()).isEqualTo("best");
        assertThat(json.get("lead")).map(JsonNode::asText).contains("1 of 2 plans meets every goal: \"Three plants\".");

        study.goals.add(noxAtMost(40));
        assertThat(Summary.sentences(naming("", "", exactly(3), exactly(2))))
                .contains("1 of 2 plans meets every target: \"2 open\".");
    }

    @Test
    void recommendTakesAnySpellingOfAScenarioAndNothingElse() throws Exception {
        assertThat(json(Answers.to(counts(" two  PLANTS")))
                        .at("/leading/because")
                        .asText())
                .isEqualTo("named");

        JsonNode problem = json(Answers.to(counts("Tow plants"))).at("/problems/0");
        assertThat(problem.get("severity").asText()).isEqualTo("error");
        assertThat(problem.get("cell").asText()).isEqualTo("B" + (Setting.RECOMMEND.ordinal() + 2));
        assertThat(problem.get("message").asText()).contains("Did you mean 'Two plants'?", "leave it blank");
    }

    @Test
    void switchesKeepTheirMeaningWhenAnotherPlanComesToLead() throws Exception {
        byte[] switched = Switching.withOpen(Answers.to(counts("Two plants")).workbook(), Set.of("Strong"))
                .orElseThrow();
        JsonNode json = json(Answers.to(FilledTemplates.typedInto(
                switched, Map.of("Settings!B" + (Setting.RECOMMEND.ordinal() + 2), List.of("none")))));

        assertThat(json.at("/leading/scenario").asText()).isEqualTo("Three plants");
        assertThat(json.at("/scenarios/2/open")).map(JsonNode::asText).containsExactly("Strong");
        assertThat(json.get("problems").toString()).contains("You made your switches on the plan of");
        assertThat(json.get("sinceLastTime").toString()).contains("now leads, in place of");
    }
}
