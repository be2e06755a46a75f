using Registry.Ifc.Law;
using Registry.Ifc.Step;
using Registry.Model.Messages;
using Registry.Model.Plans;

namespace Registry.Ifc.Lots;

/// <summary>Finds a model's lots: by the rule given, else by its legal property sets, else by the Luxembourg convention.</summary>
internal static class LotFinder
{
    public static Scheme Find(SelectedSpaces selection, ReadOptions options, Func<SelectedSpaces, List<Lot>>? rule)
    {
        var law = new LegalReader(selection, options);
        if (rule is null && law.HasUnits)
        {
            return law.Read();
        }

        var lots = (rule ?? Luxembourg.Lots)(selection);
        if (lots.Count == 0)
        {
            throw new StepException("as a whole", WhyNone(selection, isAuto: rule is null));
        }

        return law.WithLotsFromRule(lots);
    }

    private static Message WhyNone(SelectedSpaces selection, bool isAuto)
    {
        if (selection.Spaces.Count == 0 && selection.Skipped.Count > 0)
        {
            return $"{Mention.Option("skip")} leaves no spaces to make lots of";
        }

        if (selection.Spaces.Count == 0)
        {
            return "there is no IfcSpace to make lots of, so export it again with its rooms";
        }

        static Message Worded(LotsChoice likely) => $"{Mention.Option("lots")} '{likely.Rule}' ({likely.Lots} lots)";
        var rules = Message.Join(", ", LikelyRules.For(selection).Select(Worded));
        if (isAuto)
        {
            return $"it does not say what its lots are; likely rules are {rules}";
        }

        return $"the rule given with {Mention.Option("lots")} matches no space; likely rules are {rules}";
    }
}
