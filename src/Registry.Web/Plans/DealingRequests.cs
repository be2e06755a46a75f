using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Web.Plans;

/// <summary>The JSON of a dealing that needs no plan file.</summary>
internal abstract record DealingRequest
{
    public string? Reason { get; init; }

    public string? Effective { get; init; }

    /// <summary>The deed, with its content in base 64.</summary>
    public Document? Source { get; init; }

    public Dealing ToDealing() =>
        Build() with { Reason = Reason, Source = Source, Effective = Effective is null ? null : Times.StartOf(Effective) };

    protected static UnitId Id(string? text) => UnitId.Parse(text ?? "");

    protected abstract Dealing Build();
}

internal sealed record TransferRequest(string Unit, string From, string To, string? Share = null) : DealingRequest
{
    protected override Dealing Build() => new Transfer(Id(Unit), From, To)
    {
        Share = Share is null ? null : Model.Units.Share.TryParse(Share)
            ?? throw new InputException($"'{Share}' is not a share, such as 1/3, 50% or 0.5."),
    };
}

internal sealed record EncumbranceRequest(
    string Unit, EncumbranceKind Kind, string? Party = null, string[]? Benefits = null, int? Rank = null, decimal? Amount = null,
    DateOnly? From = null, DateOnly? Until = null, string? Description = null) : DealingRequest
{
    protected override Dealing Build() => new Encumber(Id(Unit), Kind)
    {
        Party = Party,
        Benefits = Array.ConvertAll(Benefits ?? [], Id),
        Rank = Rank,
        Amount = Amount,
        From = From,
        Until = Until,
        Description = Description,
    };
}

internal sealed record ReleaseRequest(string Unit, EncumbranceKind Kind, string? Party = null, long? Encumbrance = null) : DealingRequest
{
    protected override Dealing Build() => new Release(Id(Unit), Kind) { Party = Party, Id = Encumbrance };
}

internal sealed record DescriptionRequest(
    string Unit, string? Description = null, string? Use = null, string? Address = null, string[]? Titles = null) : DealingRequest
{
    protected override Dealing Build() => new Describe(Id(Unit))
    {
        Description = Description,
        Use = Use,
        Address = Address,
        Titles = Titles?.Select(title => title ?? throw new InputException("A title reference cannot be null.")).ToList(),
    };
}

internal sealed record SplitRequest(string Unit, string Plan, double? Height = null, double[]? Line = null) : DealingRequest
{
    protected override Dealing Build() => (Height, Line) switch
    {
        ({ } height, null) => Split.AtHeight(Id(Unit), Plan, height),
        (null, [var e1, var n1, var e2, var n2]) => Split.AlongLine(Id(Unit), Plan, new(e1, n1, 0), new(e2, n2, 0)),
        _ => throw new InputException("Give either a height, or a line as four numbers: E, N, E, N."),
    };
}

internal sealed record MergeRequest(string[] Units, string Plan, string Name = "1") : DealingRequest
{
    protected override Dealing Build() => new Merge(Array.ConvertAll(Units, Id), Plan) { Name = Name };
}

internal sealed record CorrectionRequest(long Dealing) : DealingRequest
{
    protected override Dealing Build() => new Correction(Dealing);
}
