using Registry.Model.Plans;

namespace Registry.Formats.Reading;

/// <summary>How files spell <see cref="PartKind"/>.</summary>
internal static class PartKinds
{
    public const string Choices = "parcel, building-unit or utility-network";

    public static string Code(PartKind kind) => kind switch
    {
        PartKind.BuildingUnit => "building-unit",
        PartKind.UtilityNetwork => "utility-network",
        _ => "parcel",
    };

    public static PartKind? TryParse(string? text) => text?.ToLowerInvariant() switch
    {
        null or "parcel" => PartKind.Parcel,
        "building-unit" => PartKind.BuildingUnit,
        "utility-network" => PartKind.UtilityNetwork,
        _ => null,
    };
}
