package org.nappe.app.commands;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nappe.app.study.Study;
import org.nappe.engine.analysis.Method;
import org.nappe.engine.models.Variant;
import org.nappe.engine.plugins.Catalog;
import org.nappe.engine.pooling.Attributes;
import org.nappe.engine.pooling.Pooling;
import org.nappe.engine.tasks.Workbench;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how a regression is applied: its strategy, the coming weather, and the pooling of a network. */
final class VariantFlags {
    @Option(
            names = "--strategy",
            paramLabel = "direct|recursive",
            description = "A regression for each lead, or one step applied again and again. Default: direct.")
    private @Nullable String strategy;

    @Option(
            names = "--future-weather",
            paramLabel = "means|true",
            description =
                    "What a forecast takes the coming weather to be: the means for the date, or the files' true values. Default: means.")
    private String future = "means";

    @Option(
            names = "--pooling",
            paramLabel = "KIND",
            description =
                    "A model for each station (local), for all (global) or for each cluster (hybrid). Default: local.")
    private Pooling pooling = Pooling.LOCAL;

    @Mixin
    private AttributeFlags attributes;

    boolean pools() {
        return pooling != Pooling.LOCAL;
    }

    /** The model when none is named. {@code auto} cannot be pooled. */
    String usualModel() {
        return pools() ? "linear" : Catalog.AUTO;
    }

    Attributes attributes(boolean pooled, Workbench bench) {
        return attributes.read(pooled, bench);
    }

    Method apply(Method method, Catalog catalog) {
        Values.require(
                strategy == null || strategy.matches("direct|recursive"),
                "--strategy",
                String.valueOf(strategy),
                "direct or recursive");
        Values.require(future.matches("means|true"), "--future-weather", future, "means or true");
        Variant plain = method.variant();
        return method.with(new Variant(
                plain.name(),
                plain.model(),
                plain.transform(),
                plain.effort(),
                pooling,
                future.equals("true") && method.lead() > 0 ? Variant.Weather.TRUE : Variant.Weather.PAST,
                strategy == null ? Map.of() : Variant.strategy(strategy, catalog)));
    }

    /** Writes the flags that were given. */
    Study record(Study study) {
        return attributes.record(study.put("strategy", strategy)
                .put("future-weather", future.equals("true") ? future : null)
                .put("pooling", pools() ? pooling : null));
    }
}
