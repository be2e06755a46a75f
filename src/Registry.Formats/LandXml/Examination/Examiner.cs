using Registry.Formats.LandXml.Parcels;
using Registry.Formats.LandXml.Profiles;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Formats.LandXml.Examination;

/// <summary>
/// The checks that a plan examiner makes, numbered as in Victoria's ePlan rules. Every check runs on every plan:
/// the profile decides which are reported, and how gravely.
/// </summary>
internal sealed record Examiner(LandXmlFile File, ParcelSet Parcels, Plan Plan, BuiltUnit[] Units, BuiltUnit[] Parents)
{
    public void Examine()
    {
        StructureChecks.Run(this);
        HeaderChecks.Run(this, DateOnly.FromDateTime(DateTime.UtcNow.AddHours(14))); // The latest date that it is anywhere.
        ParcelChecks.Run(this);
        InterestChecks.Run(this);
        MarkChecks.Run(this);

        // Latitudes and longitudes give no lengths to compare until they are projected.
        if (!File.IsGeographic)
        {
            var observations = new ObservationChecks(this);
            observations.Run();
            new SizeChecks(this, observations.Scale).Run();
        }
    }

    public IEnumerable<BuiltUnit> Of(UnitClass unitClass) => Units.Where(built => built.Unit.Class == unitClass);

    public void Require(bool holds, string rule, string otherwise, UnitId? unit = null)
    {
        if (!holds)
        {
            File.Report(rule, otherwise, unit);
        }
    }

    /// <summary>Whether text fits the profile's pattern for a rule. Without a pattern, anything does.</summary>
    public bool Fits(string? text, string pattern) =>
        !File.Profile.Patterns.TryGetValue(pattern, out var expression) || Profile.Match(text ?? "", expression).Success;
}
