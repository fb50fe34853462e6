package kor.snapshot.config;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import kor.input.BudgetUnit;
import kor.input.Options;
import kor.input.Text;
import kor.input.UserError;
import org.jspecify.annotations.Nullable;

/**
 * Which relationships a snapshot holds, and where their weights are.
 *
 * @param byType empty for every type but those {@code leftOut}, each under the {@code common} rule
 */
public record RelationshipRules(
    TypeRule common, Map<String, TypeRule> byType, Set<String> leftOut, Transform transform) {

  /** What is done to the objective property. */
  public enum Transform {
    NONE,
    POPULARITY
  }

  /** {@code linkTypes} lead to keywords, so they are travelled only if they are named. */
  static RelationshipRules parse(Options options, List<String> linkTypes, BudgetUnit unit) {
    TypeRule common = TypeRule.DEFAULT.overriddenBy(options, unit);
    Map<String, TypeRule> byType = new TreeMap<>();
    Object types = options.get("relationshipTypes");
    if (types == null) {
      common.requireSources();
    } else if (types instanceof Map<?, ?> map) {
      map.forEach((type, own) -> byType.put(type.toString(), ownRule(common, type, own, unit)));
    } else {
      options
          .names("relationshipTypes", List.of())
          .forEach(type -> byType.put(type, common.requireSources()));
    }
    if (types != null && byType.isEmpty()) {
      throw UserError.argument(
          "relationshipTypes is empty. Name a type, or leave it out for all types.");
    }
    return new RelationshipRules(
        common,
        byType,
        Set.copyOf(linkTypes),
        options.choice("objectiveTransform", Transform.NONE));
  }

  private static TypeRule ownRule(
      TypeRule common, Object type, @Nullable Object own, BudgetUnit unit) {
    Options options = new Options("config of the type " + Text.of(type), own, TypeRule.KEYS);
    return common.overriddenBy(options, unit).requireSources();
  }

  /** Null for a type that is not travelled. */
  public @Nullable TypeRule ruleFor(String type) {
    if (byType.isEmpty()) {
      return leftOut.contains(type) ? null : common;
    }
    return byType.get(type);
  }

  /** What is travelled, to complete "has no ... relationship". */
  public String describeTypes() {
    return byType.isEmpty() ? "selected" : String.join(" or ", byType.keySet());
  }

  Stream<TypeRule> rulesInUse() {
    return byType.isEmpty() ? Stream.of(common) : byType.values().stream();
  }

  void describeIn(Map<String, @Nullable Object> config) {
    Map<String, Object> types = new TreeMap<>();
    byType.forEach((type, rule) -> types.put(type, rule.toMap()));
    boolean alike = rulesInUse().allMatch(common::equals);
    Object described = alike ? List.copyOf(types.keySet()) : types;
    config.put("relationshipTypes", types.isEmpty() ? null : described);
    config.putAll(common.toMap());
    config.put("objectiveTransform", Options.lowerCase(transform));
  }
}
