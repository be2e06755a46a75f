using Registry.Formats.LandXml.Parcels;
using Registry.Formats.LandXml.Profiles;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Formats.LandXml.Examination;

/// <summary>
/// The checks that a plan examiner makes, numbered as in Victoria's ePlan rules. Every check runs on every plan:
/// the profile decides which are reported, and with what severity.
/// </summary>
internal sealed record PlanExamination(LandXmlFile File, ParcelSet Parcels, Plan Plan, BuiltUnit[] Units, BuiltUnit[] Parents)
{
    /// <summary>A date is in the future only if it has not yet begun in any time zone.</summary>
    private static readonly TimeSpan MaxTimeZoneOffset = TimeSpan.FromHours(14);

    public void Examine()
    {
        StructureChecks.Run(this);
        HeaderChecks.Run(this, today: DateOnly.FromDateTime(DateTime.UtcNow + MaxTimeZoneOffset));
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
