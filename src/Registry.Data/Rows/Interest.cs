using Registry.Data.Writing;
using Registry.Model.Units;

namespace Registry.Data.Rows;

/// <summary>
/// A right, restriction or responsibility: a row of <c>la_rrr</c>. An encumbrance has the same id on every unit that it covers.
/// On one unit it has a row for each holder, and for each stretch of space or of ownership on which it ranks differently.
/// </summary>
internal sealed record Interest(UnitId Unit, long Id, InterestType Type, Party? Party)
{
    public static Table<Interest> Table { get; } = new Table<Interest>("la_rrr")
        .Unit("unit_id", interest => interest.Unit)
        .Id("id", interest => interest.RowId ?? interest.Id)
        .Id("encumbrance_id", interest => interest.RowId is null ? null : interest.Id)
        .Text("type", interest => interest.Type.Code())
        .Id("party_id", interest => interest.Party?.Id)
        .Share(interest => interest.Share)
        .Integer("rank", interest => interest.Rank)
        .Numeric("amount", interest => interest.Amount)
        .Date("term_from", interest => interest.From)
        .Date("term_until", interest => interest.Until)
        .Text("description", interest => interest.Description)
        .Id("target_id", interest => interest.Target)
        .Integers("portions", interest => interest.Portions.Numbers)
        .Id("covered_party_id", interest => interest.Covered?.Owner?.Id)
        .Share(interest => interest.Covered?.Size, "covered")
        .Share(interest => interest.Covered?.Offset, "offset");

    /// <summary>The row's own id, unless it is the first row of its interest on its unit.</summary>
    public long? RowId { get; init; }

    /// <summary>The holder's share in the interest. Null for a sole or a joint holder of anything but ownership.</summary>
    public Share? Share { get; init; }

    public int? Rank { get; init; }

    public decimal? Amount { get; init; }

    public DateOnly? From { get; init; }

    public DateOnly? Until { get; init; }

    public string? Description { get; init; }

    /// <summary>The id of the lease that it mortgages or sublets. Null if it weighs on the unit itself.</summary>
    public long? Target { get; init; }

    public PortionSet Portions { get; init; }

    /// <summary>Null unless it covers only a share of the unit.</summary>
    public CoveredShare? Covered { get; init; }

    /// <summary>How much of the whole this row stands for: the holder's share of the share that is covered.</summary>
    public Share Weight => Covered is null ? Share ?? Share.Whole : Covered.Size * (Share ?? Share.Whole);

    /// <summary>For example <c>mortgage 17 (Example Bank)</c>. One that is not yet registered has no number.</summary>
    public string Label => $"{Type.Code()}{(Id > 0 ? $" {Id}" : "")}{(Party is null ? "" : $" ({Party.Name})")}";

    /// <summary>The row has the table's columns, <c>party_name</c> and <c>covered_party_name</c>.</summary>
    public static Interest Read(Row row)
    {
        Party? PartyIn(string column) => row.Get<long?>($"{column}_id") is { } id ? new(id, row.TextOrNull($"{column}_name")!) : null;

        var rowId = row.Get<long>("id");
        var encumbrance = row.Get<long?>("encumbrance_id");
        return new(row.Unit("unit_id"), encumbrance ?? rowId, row.Code<InterestType>("type"), PartyIn("party"))
        {
            RowId = encumbrance is null ? null : rowId,
            Share = row.Share(),
            Rank = row.Get<int?>("rank"),
            Amount = row.Get<decimal?>("amount"),
            From = row.Get<DateOnly?>("term_from"),
            Until = row.Get<DateOnly?>("term_until"),
            Description = row.TextOrNull("description"),
            Target = row.Get<long?>("target_id"),
            Portions = PortionSet.Of(row.GetOrNull<int[]>("portions")),
            Covered = row.Share("covered") is { } size ? new(PartyIn("covered_party"), row.Share("offset")!, size) : null,
        };
    }
}

/// <summary>
/// The share of a unit that a mortgage covers. Think of an owner's holding as a length: this is a stretch of it, so two mortgages of
/// different halves stay apart when one owner comes to hold both.
/// </summary>
/// <param name="Owner">Who holds it. Null while the unit has no recorded owner.</param>
/// <param name="Offset">How much of that owner's holding comes before it, as a share of the whole unit.</param>
/// <param name="Size">As a share of the whole unit.</param>
internal sealed record CoveredShare(Party? Owner, Share Offset, Share Size)
{
    public Share End => Offset + Size;

    /// <summary>Null stands for the whole.</summary>
    public static bool Overlap(CoveredShare? a, CoveredShare? b) =>
        a is null || b is null || (a.Owner == b.Owner && a.Offset < b.End && b.Offset < a.End);
}
