package org.nappe.app.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nappe.api.model.Effort;
import org.nappe.app.study.Study;
import org.nappe.engine.analysis.Method;
import org.nappe.engine.models.Transform;
import org.nappe.engine.models.Variant;
import org.nappe.engine.pooling.Pooling;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose a model, and say what is asked of it. */
final class ModelFlags {
    private static final double DEFAULT_LEVEL = 0.9;

    @Option(
            names = "--model",
            paramLabel = "ID",
            split = ",",
            completionCandidates = CompletionCommand.Models.class,
            description =
                    "See 'nappe plugins'; compare takes several, with commas. Default: auto, which blends the installed models; mlp for a design; linear if pooled.")
    private List<String> models = new ArrayList<>();

    @Option(names = "--set", paramLabel = "ID.OPTION=VALUE", description = "A plugin's option. See 'nappe plugins'.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Option(
            names = "--transform",
            paramLabel = "KIND",
            description =
                    "Fit the model on the log or the sqrt of the target, or none. Default: auto, by the target and the model.")
    private Transform.Kind transform = Transform.Kind.AUTO;

    @Option(
            names = "--effort",
            paramLabel = "EFFORT",
            description = "How much time auto may spend: quick, normal or thorough. Default: normal.")
    private Effort effort = Effort.NORMAL;

    @Mixin
    private BandFlags band;

    Map<String, String> options() {
        return options;
    }

    String model(String fallback) {
        return models.isEmpty() ? fallback : String.join(",", models);
    }

    Method method(String usualModel, String uncertainty, int lead) {
        String id = model(usualModel);
        return new Method(
                new Variant(id, id, transform, effort, Pooling.LOCAL, Variant.Weather.PAST, Map.of()),
                uncertainty,
                lead,
                band.level(DEFAULT_LEVEL),
                band.threshold());
    }

    Study record(Method method, Study study) {
        study.put("lead", method.lead() == 0 ? null : method.lead())
                .put("model", method.model())
                .put("effort", effort)
                .put("transform", transform)
                .put("uncertainty", method.uncertainty().isEmpty() ? null : method.uncertainty());
        band.record(method.level(), study);
        return study;
    }
}
