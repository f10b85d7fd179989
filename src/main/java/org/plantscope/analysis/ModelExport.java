package org.plantscope.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToIntFunction;
import org.plantscope.selection.AuditModels;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.Plant;

/** Writes each scenario's model as an LP file, so that an auditor can solve it elsewhere. */
public final class ModelExport {
    private static final int LONGEST_NAME = 60;

    private ModelExport() {}

    /** Files are named "01-Base.lp", and "01-Base-priority-2.lp" for each priority after the first. */
    public static List<Path> write(Results results, Path folder) throws IOException {
        Files.createDirectories(folder);
        ToIntFunction<Plant> ranks = Analysis.ranks(results.scores());
        List<Path> files = new ArrayList<>();
        for (int index = 0; index < results.scenarios().size(); index++) {
            ScenarioResult result = results.scenarios().get(index);
            files.addAll(write(
                    AuditModels.of(results.study(), result, ranks),
                    folder,
                    index + 1,
                    result.scenario().name()));
        }
        if (results.onePlan().isPresent()) {
            files.addAll(write(
                    AuditModels.of(results.study(), results.onePlan().get(), results.scenarios(), ranks),
                    folder,
                    results.scenarios().size() + 1,
                    OnePlan.NAME));
        }
        return files;
    }

    private static List<Path> write(SortedMap<Integer, String> models, Path folder, int number, String name)
            throws IOException {
        List<Path> files = new ArrayList<>();
        for (Map.Entry<Integer, String> model : models.entrySet()) {
            String priority = model.getKey().equals(models.firstKey()) ? "" : "-priority-" + model.getKey();
            files.add(Files.writeString(
                    folder.resolve(String.format(Locale.ROOT, "%02d%s%s.lp", number, plain(name), priority)),
                    model.getValue()));
        }
        return files;
    }

    /** The number keeps names apart, so the rest can be what every file system and solver accepts. */
    private static String plain(String name) {
        String plain = ("-" + name).replaceAll("[^A-Za-z0-9]+", "-");
        return plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replaceFirst("-$", "");
    }
}
