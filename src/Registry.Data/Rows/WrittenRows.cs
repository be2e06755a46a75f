using Registry.Model.Units;

namespace Registry.Data.Rows;

/// <summary>The rows of one table that a dealing began, and those that it ended.</summary>
internal sealed class Versions<T>
{
    public List<T> Begun { get; } = [];

    public List<T> Ended { get; } = [];

    public IEnumerable<T> All => Begun.Concat(Ended);
}

internal sealed record UnitVersion(UnitId Id, UnitClass Class, Level Level);

/// <summary>What a dealing wrote about units.</summary>
internal sealed class WrittenRows
{
    /// <summary>An adopted parent is among both those begun and those ended.</summary>
    public Versions<UnitVersion> Units { get; } = new();

    public Versions<Detail> Details { get; } = new();

    public Versions<Interest> Interests { get; } = new();

    public Versions<RollEntry> Roll { get; } = new();

    public Versions<Relation> Relations { get; } = new();

    public Versions<(UnitId Child, UnitId Parent)> Lineage { get; } = new();

    /// <summary>The ids of parties.</summary>
    public Versions<long> Parties { get; } = new();
}

/// <summary>A dealing that came after some other, and that no correction has cancelled.</summary>
/// <param name="Id">What versions refer to.</param>
/// <param name="Number">Null while it is open in this transaction.</param>
internal sealed record LaterDealing(long Id, long? Number)
{
    public override string ToString() => Number is null ? "this batch" : $"dealing {Number}";
}
