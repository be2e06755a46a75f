namespace Registry.Data.Writing;

internal static class RightWriter
{
    public static async Task WriteAsync(OpenDealing dealing, ChangeSet changes)
    {
        await dealing.CopyAsync(
            "la_rrr", "unit_id, id, type, party_id, share_numerator, share_denominator, rank, amount, term_from, term_until, description",
            changes.Interests, (row, interest) => row
                .Unit(interest.Unit).Id(interest.Id).Text(interest.Type.Code()).Id(interest.Party?.Id).Fraction(interest.Share)
                .Whole(interest.Rank).Exact(interest.Amount).Date(interest.From).Date(interest.Until).Text(interest.Description));
        await dealing.CopyAsync(
            "corporation_member", "unit_id, corporation_id, entitlement, liability", changes.Roll,
            (row, entry) => row.Unit(entry.Lot).Id(entry.Corporation).Exact(entry.Entitlement).Exact(entry.Liability));
        await dealing.CopyAsync(
            "la_required_relationship_baunit", "unit_id, type, related_id, area, volume", changes.Relations, (row, relation) => row
                .Unit(relation.Unit).Text(relation.Type.Code()).Unit(relation.Related).Measure(relation.Area).Measure(relation.Volume));
    }
}
