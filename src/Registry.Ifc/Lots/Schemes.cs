using Registry.Ifc.Law;
using Registry.Ifc.Step;
using Registry.Model.Plans;

namespace Registry.Ifc.Lots;

/// <summary>Finds a model's lots: by the rule given, else by its legal property sets, else by the Luxembourg convention.</summary>
internal static class Schemes
{
    public static Scheme Find(Selection selection, ReadOptions options, Func<Selection, List<Lot>>? rule)
    {
        var law = new LegalReader(selection, options);
        if (rule is null && law.HasUnits)
        {
            return law.Read();
        }

        var lots = (rule ?? Luxembourg.Lots)(selection);
        return lots.Count > 0 ? law.Without(lots) : throw new StepException("as a whole", WhyNone(selection, rule is null));
    }

    private static string WhyNone(Selection selection, bool isAuto)
    {
        if (selection.Spaces.Count == 0)
        {
            return selection.Skipped.Count > 0
                ? "--skip leaves no spaces to make lots of"
                : "there is no IfcSpace to make lots of, so export it again with its rooms";
        }

        var rules = string.Join(", ", LikelyRules.For(selection).Select(likely => $"--lots '{likely.Rule}' ({likely.Lots} lots)"));
        return $"{(isAuto ? "it does not say what its lots are" : "the --lots rule matches no space")}; likely rules are {rules}";
    }
}
