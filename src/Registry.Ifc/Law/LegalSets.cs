namespace Registry.Ifc.Law;

/// <summary>The names of the property sets that carry the law. docs/ifc-law.md lists their properties.</summary>
internal static class LegalSets
{
    // Atazadeh et al. 2021, tables 1 to 3.
    public const string Party = "Pset_LA_Party";
    public const string GroupParty = "Pset_LA_GroupParty";
    public const string SpatialUnit = "Pset_LA_SpatialUnit";
    public const string BAUnit = "Pset_LA_BAUnit";
    public const string Rrr = "Pset_LA_RRR";
    public const string Right = "Pset_LA_Right";
    public const string Restriction = "Pset_LA_Restriction";
    public const string Responsibility = "Pset_LA_Responsibility";

    // The entities that Atazadeh et al. 2017 propose, tables 1 to 8.
    public const string LegalObject = "Pset_LegalPropertyObject";
    public const string Title = "Pset_PropertyTitle";
    public const string ParentTitle = "Pset_ParentTitle";
    public const string Description = "Pset_PropertyDescription";
    public const string Mortgage = "Pset_Mortgage";
    public const string Caveat = "Pset_Caveat";
    public const string InterestHolder = "Pset_InterestHolder";

    // The entity that the 2021 IJGI paper proposes.
    public const string PropertyUnit = "Pset_BuildingPropertyUnit";

    // What the register holds and the papers have no place for.
    public const string Plan = "Registry_Plan";
    public const string Unit = "Registry_Unit";
    public const string Part = "Registry_Part";
    public const string Interest = "Registry_Interest";
    public const string Member = "Registry_Member";
    public const string Boundary = "Registry_Boundary";

    /// <summary>A code without its case, spaces or punctuation, so that <c>Common Ownership</c> is <c>commonOwnership</c>.</summary>
    public static string Code(string? text) => string.Concat((text ?? "").Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));
}
