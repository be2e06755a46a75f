using System.Text.RegularExpressions;
using Registry.Model.Messages;

namespace Registry.Model.Plans;

/// <summary>What every reader is told besides the file's bytes.</summary>
/// <param name="FileName">The name to use in messages.</param>
public sealed record ReadOptions(string FileName)
{
    /// <summary>Overrides the file's plan number.</summary>
    public string? PlanId { get; init; }

    /// <summary>Parcels and spaces whose names match are left out.</summary>
    public Regex? Skip { get; init; }

    /// <summary>The LandXML dialect: a built-in profile's name, or a profile's own JSON. By default the file shows which.</summary>
    public string? Profile { get; init; }

    /// <summary>The attribute that names each parcel, in place of <c>name</c>.</summary>
    public string? NameField { get; init; }

    /// <summary>Which layer of a GeoPackage, or which Shapefile in a zip, when there are several.</summary>
    public string? Layer { get; init; }

    /// <summary>Whether a missing or repeated name is a finding on that parcel, rather than a fault of the whole file.</summary>
    public bool IsFirstLoad { get; init; }

    /// <summary>The plan's id: the one given, else the file's own, else the file's name without its extensions.</summary>
    public string PlanIdOr(string? stated)
    {
        var name = Path.GetFileNameWithoutExtension(FileName);
        var unstated = Path.GetExtension(name).ToLowerInvariant() is ".city" or ".shp" ? Path.GetFileNameWithoutExtension(name) : name;
        var id = (PlanId ?? (string.IsNullOrWhiteSpace(stated) ? unstated : stated)).Trim();
        return id.Length > 0 && !id.Any(letter => letter is '/' or '\\' || char.IsControl(letter))
            ? id
            : throw new InputException(
                $"{FileName}: '{id}' cannot be a plan id, which needs text without slashes; give one with {Mention.Option("plan")}.");
    }
}
