using Registry.Data;
using Registry.Data.OldOutcomes;
using Registry.Dealings.Lodging;
using Registry.Model.Findings;

namespace Registry.Dealings.Questions;

/// <summary>
/// Warns where a dealing of release 0.1.0 changed somebody's rights in a way that is now refused or reported. Those rights stay as
/// they were recorded, for only a registrar can say what was meant.
/// </summary>
internal static class OldOutcomeAudit
{
    private static readonly (string Query, Rule Rule, string Predicate)[] Outcomes =
    [
        ("spread", Rules.Encumbrance, "spread an encumbrance over land that it did not cover"),
        ("doubled", Rules.Encumbrance, "registered an encumbrance a second time by restating it"),
        ("reversed", Rules.Encumbrance, "made an easement or a covenant run both ways"),
        ("stratum-of-another", Rules.Ownership, "gave a stratum the space of another owner"),
        ("stratum-unencumbered", Rules.Encumbrance, "took a stratum's space from under an encumbrance"),
        ("under-caveat", Rules.Caveat, "registered a mortgage or a lease despite a caveat"),
        ("not-vested", Rules.Encumbrance, "left a mortgage or a lease on a road, a reserve or common property"),
        ("jumped-ahead", Rules.Encumbrance, "put a mortgage ahead of one that had priority"),
        ("shared-corporation", Rules.Ownership, "used the owners corporation of an unrelated plan"),
        ("left-roll", Rules.Ownership, "left a member's land off its corporation's roll"),
        ("common-property-taken", Rules.Ownership, "took common property from a corporation that still had members"),
        ("sublease-ended", Rules.Encumbrance, "ended a sublease, where its head lease may have been meant"),
        ("shared-title", Rules.Ownership, "left one title reference on land of different owners"),
        ("twin-parties", Rules.Ownership, "added a party whose name differs from another's only by invisible characters"),
        ("party-not-restored", Rules.Ownership, "undid an incorporation, but left the party an owners corporation"),
    ];

    public static async Task<List<Finding>> RunAsync(Session session)
    {
        if (!await session.HasOldDealingsAsync())
        {
            return [];
        }

        List<(long Dealing, Finding Finding)> found = [];
        foreach (var (query, rule, predicate) in Outcomes)
        {
            foreach (var places in (await session.OldOutcomesAsync(query)).GroupBy(outcome => outcome.Dealing))
            {
                var warning = rule.Warning(
                    $"Dealing {places.Key}, of release 0.1.0, {predicate}: {Prose.List(places.Select(place => place.Phrase))}.",
                    [.. places.SelectMany(place => place.Units).Distinct()]);
                found.Add((places.Key, warning));
            }
        }

        return [.. found.OrderBy(each => each.Dealing).Select(each => each.Finding)];
    }
}
