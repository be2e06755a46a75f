namespace Registry.Model.Units;

/// <summary>A unit's name and its plan, written <c>9/PS619178</c>. Letter case does not tell two ids apart.</summary>
public sealed record UnitId(string Name, string Plan) : IComparable<UnitId>
{
    public static bool operator <(UnitId a, UnitId b) => a.CompareTo(b) < 0;

    public static bool operator >(UnitId a, UnitId b) => a.CompareTo(b) > 0;

    public static bool operator <=(UnitId a, UnitId b) => a.CompareTo(b) <= 0;

    public static bool operator >=(UnitId a, UnitId b) => a.CompareTo(b) >= 0;

    /// <summary>Splits at the last slash or backslash. Null unless there is text on both sides of it.</summary>
    public static UnitId? TryParse(string text)
    {
        var slash = text.AsSpan().LastIndexOfAny('/', '\\');
        var (name, plan) = (text[..Math.Max(slash, 0)].Trim(), text[(slash + 1)..].Trim());
        return name.Length > 0 && plan.Length > 0 ? new(name, plan) : null;
    }

    public static UnitId Parse(string text) =>
        TryParse(text) ?? throw new InputException($"'{text}' is not a unit id: write NAME/PLAN, such as 9/PS619178.");

    public bool Equals(UnitId? other) =>
        other is not null
        && Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase)
        && Plan.Equals(other.Plan, StringComparison.OrdinalIgnoreCase);

    public override int GetHashCode() =>
        HashCode.Combine(Name.GetHashCode(StringComparison.OrdinalIgnoreCase), Plan.GetHashCode(StringComparison.OrdinalIgnoreCase));

    public int CompareTo(UnitId? other) => string.Compare(ToString(), other?.ToString(), StringComparison.OrdinalIgnoreCase);

    public override string ToString() => $"{Name}/{Plan}";
}
