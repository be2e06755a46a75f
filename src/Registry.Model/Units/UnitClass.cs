namespace Registry.Model.Units;

/// <summary>What a unit is for. A primary unit owns its space; a secondary one floats over anything.</summary>
public sealed record UnitClass
{
    private UnitClass(string code, bool isPrimary) => (Code, IsPrimary) = (code, isPrimary);

    public static UnitClass Lot { get; } = new("lot", isPrimary: true);

    public static UnitClass CommonProperty { get; } = new("common-property", isPrimary: true);

    public static UnitClass Road { get; } = new("road", isPrimary: true);

    public static UnitClass Reserve { get; } = new("reserve", isPrimary: true);

    public static UnitClass Easement { get; } = new("easement", isPrimary: false);

    public static UnitClass Restriction { get; } = new("restriction", isPrimary: false);

    public static UnitClass DepthLimitation { get; } = new("depth-limitation", isPrimary: false);

    public static UnitClass Lease { get; } = new("lease", isPrimary: false);

    public static IReadOnlyList<UnitClass> All { get; } =
        [Lot, CommonProperty, Road, Reserve, Easement, Restriction, DepthLimitation, Lease];

    public string Code { get; }

    public bool IsPrimary { get; }

    /// <summary>Accepts any letter case, and spaces or underscores for hyphens.</summary>
    public static UnitClass? TryParse(string text)
    {
        var code = text.Trim().Replace(' ', '-').Replace('_', '-');
        return All.FirstOrDefault(known => known.Code.Equals(code, StringComparison.OrdinalIgnoreCase));
    }

    public override string ToString() => Code;
}
