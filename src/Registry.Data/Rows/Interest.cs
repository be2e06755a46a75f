using Registry.Data.Writing;
using Registry.Model.Units;

namespace Registry.Data.Rows;

/// <summary>A right, restriction or responsibility: a row of <c>la_rrr</c>.</summary>
internal sealed record Interest(UnitId Unit, long Id, InterestType Type, Party? Party)
{
    public static Table<Interest> Table { get; } = new Table<Interest>("la_rrr")
        .Unit("unit_id", interest => interest.Unit)
        .Id("id", interest => interest.Id)
        .Text("type", interest => interest.Type.Code())
        .Id("party_id", interest => interest.Party?.Id)
        .Share(interest => interest.Share)
        .Integer("rank", interest => interest.Rank)
        .Numeric("amount", interest => interest.Amount)
        .Date("term_from", interest => interest.From)
        .Date("term_until", interest => interest.Until)
        .Text("description", interest => interest.Description);

    public Share? Share { get; init; }

    public int? Rank { get; init; }

    public decimal? Amount { get; init; }

    public DateOnly? From { get; init; }

    public DateOnly? Until { get; init; }

    public string? Description { get; init; }

    /// <summary>For example <c>mortgage 17 (Example Bank)</c>.</summary>
    public string Label => $"{Type.Code()} {Id}{(Party is null ? "" : $" ({Party.Name})")}";

    /// <summary>The row has the table's columns and <c>party_name</c>.</summary>
    public static Interest Read(Row row)
    {
        var party = row.Get<long?>("party_id") is { } id ? new Party(id, row.TextOrNull("party_name")!) : null;
        return new(row.Unit("unit_id"), row.Get<long>("id"), row.Code<InterestType>("type"), party)
        {
            Share = row.Share(),
            Rank = row.Get<int?>("rank"),
            Amount = row.Get<decimal?>("amount"),
            From = row.Get<DateOnly?>("term_from"),
            Until = row.Get<DateOnly?>("term_until"),
            Description = row.TextOrNull("description"),
        };
    }
}
