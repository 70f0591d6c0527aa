package org.nappe.app;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.platform.commons.support.ReflectionSupport;
import org.nappe.api.Option;
import org.nappe.api.Plugin;
import org.nappe.api.model.RiseEstimator;
import org.nappe.api.model.Trainer;
import org.nappe.api.uncertainty.DistributionFit;
import org.nappe.api.uncertainty.Propagator;
import org.nappe.api.uncertainty.UncertaintyEstimator;
import org.nappe.engine.plugins.Catalog;
import org.nappe.testkit.EstimatorContract;
import org.nappe.testkit.FamilyContract;
import org.nappe.testkit.PluginContract;
import org.nappe.testkit.PropagatorContract;
import org.nappe.testkit.RiseContract;
import org.nappe.testkit.TrainerContract;

/** Every plugin that is installed keeps the contract of its kind. */
class BuiltInContractsTest {
    private static final Map<String, String> QUICK = Map.of(
            "members",
            "2",
            "batches",
            "8",
            "cells",
            "8",
            "trees",
            "5",
            "rows",
            "200",
            "iterations",
            "5",
            "family",
            "normal",
            "steps",
            "600");

    @TestFactory
    Stream<DynamicTest> everyPluginKeepsItsContract() {
        return Catalog.installed().all(Plugin.class).stream()
                .flatMap(plugin -> contracts(plugin)
                        .flatMap(contract -> Arrays.stream(contract.getClass().getMethods())
                                .filter(method -> method.isAnnotationPresent(Test.class))
                                .map(method -> DynamicTest.dynamicTest(
                                        plugin.id() + " " + method.getName(),
                                        () -> ReflectionSupport.invokeMethod(method, contract)))));
    }

    private static Stream<PluginContract<?>> contracts(Plugin plugin) {
        Map<String, String> quick = new HashMap<>(QUICK);
        quick.keySet().retainAll(plugin.options().stream().map(Option::name).toList());
        Map<Class<?>, PluginContract<?>> all = Map.of(
                Trainer.class,
                        new TrainerContract() {
                            @Override
                            protected String id() {
                                return plugin.id();
                            }

                            @Override
                            protected Map<String, String> options() {
                                return quick;
                            }
                        },
                UncertaintyEstimator.class,
                        new EstimatorContract() {
                            @Override
                            protected String id() {
                                return plugin.id();
                            }

                            @Override
                            protected Map<String, String> options() {
                                return quick;
                            }
                        },
                Propagator.class,
                        new PropagatorContract() {
                            @Override
                            protected String id() {
                                return plugin.id();
                            }

                            @Override
                            protected Map<String, String> options() {
                                return quick;
                            }
                        },
                DistributionFit.class,
                        new FamilyContract() {
                            @Override
                            protected String id() {
                                return plugin.id();
                            }
                        },
                RiseEstimator.class,
                        new RiseContract() {
                            @Override
                            protected String id() {
                                return plugin.id();
                            }
                        });
        return all.keySet().stream().filter(kind -> kind.isInstance(plugin)).map(all::get);
    }
}
