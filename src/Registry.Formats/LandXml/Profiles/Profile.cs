using System.Text.RegularExpressions;
using Registry.Model.Findings;

namespace Registry.Formats.LandXml.Profiles;

/// <summary>All that differs between jurisdictions. A JSON file laid over <c>plain.json</c>: see docs/landxml.md.</summary>
internal sealed record Profile
{
    public required string Name { get; init; }

    /// <summary>The attributes by which a file is recognised as having this profile, the most reliable first.</summary>
    public required Sign[] Signs { get; init; }

    /// <summary>Turn the survey header's name into the plan's id. The first that matches applies.</summary>
    public required Rewrite[] PlanNumbers { get; init; }

    /// <summary>Turn a parcel's name into NAME or NAME/PLAN. Each that matches applies, in turn.</summary>
    public required Rewrite[] ParcelNames { get; init; }

    /// <summary>Whether what follows a slash in a new parcel's name is always a plan number.</summary>
    public required bool NamesCarryPlan { get; init; }

    /// <summary>Whether parents are named only in the header's prose.</summary>
    public required bool ParentsInProse { get; init; }

    /// <summary>Whether an easement may be a line rather than an area.</summary>
    public required bool HasLineParcels { get; init; }

    public required Dictionary<string, ParcelState> States { get; init; }

    /// <summary>The attributes that may hold a parcel's class, in the order in which they are tried.</summary>
    public required string[] ClassAttributes { get; init; }

    /// <summary>To a unit class or one of <see cref="ParcelKinds"/>. The key <c>*</c> stands for any other class.</summary>
    public required Dictionary<string, string?> Classes { get; init; }

    public required Dictionary<string, TitleKind> Titles { get; init; }

    /// <summary>Names of coordinate systems, with their EPSG codes.</summary>
    public required Dictionary<string, int> Crs { get; init; }

    /// <summary>The EPSG codes whose coordinates are latitude and longitude.</summary>
    public required int[] Geographic { get; init; }

    /// <summary>The transverse Mercator grid that coordinates are on, when areas are stated on the ground.</summary>
    public required Grid? Grid { get; init; }

    public required AreaRounding Areas { get; init; }

    /// <summary>Regular expressions that the examiner's rules hold names against, by rule.</summary>
    public required Dictionary<string, string> Patterns { get; init; }

    /// <summary>The examiner's rules that apply, with their severity.</summary>
    public required Dictionary<string, Severity?> Rules { get; init; }

    /// <summary>Only letters and digits tell two codes apart.</summary>
    public static string Folded(string? code) => string.Concat((code ?? "").Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static Match Match(string text, string pattern) =>
        Regex.Match(text, pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant, TimeSpan.FromSeconds(5));

    public string PlanNumber(string stated) =>
        PlanNumbers.Select(rewrite => rewrite.Apply(stated)).FirstOrDefault(id => id is not null) ?? stated;

    public string ParcelName(string stated) => ParcelNames.Aggregate(stated, (name, rewrite) => rewrite.Apply(name) ?? name);
}

internal sealed record Sign(string Element, string Attribute, string Matches);

internal sealed record Rewrite(string From, string To)
{
    public string? Apply(string text) => Profile.Match(text, From) is { Success: true } match ? match.Result(To) : null;
}

internal sealed record Grid(double CentralScale, double FalseEasting);

/// <param name="Steps">The precision of a stated area, in square metres, for each range of sizes.</param>
/// <param name="Figures">The significant figures of an area beyond the last range.</param>
/// <param name="Under">By how many steps a stated area may be under the true one: 0.5 when rounded, 1 when truncated.</param>
/// <param name="Over">By how many steps it may be over.</param>
/// <param name="AreRequired">Whether every lot, road and reserve must state its area.</param>
internal sealed record AreaRounding(AreaStep[] Steps, int Figures, double Under, double Over, bool AreRequired = false)
{
    public double StepFor(double area) => Array.Find(Steps, step => area < step.Below)?.Step
        ?? Math.Pow(10, Math.Floor(Math.Log10(Math.Max(area, 1))) + 1 - Figures);
}

internal sealed record AreaStep(double Below, double Step);

internal enum ParcelState
{
    /// <summary>Drawn for context, and never registered.</summary>
    Context,
    New,
    Parent,

    /// <summary>Context that a stratum in the plan may cut through.</summary>
    Affected,
}

/// <summary>What a <c>Title</c> element is really used for.</summary>
internal enum TitleKind
{
    Title,
    Benefit,
    Burden,

    /// <summary>The number of a mortgage, caveat or the like that is recorded elsewhere.</summary>
    Instrument,
}

/// <summary>What a parcel may be besides a unit.</summary>
internal static class ParcelKinds
{
    public const string Corporation = "owners-corporation";
    public const string Face = "face";
    public const string FaceString = "face-string";
    public const string Context = "context";

    public static bool Has(string kind) => kind is Corporation or Face or FaceString or Context;
}
