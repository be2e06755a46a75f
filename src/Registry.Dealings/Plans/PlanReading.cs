using System.Text.RegularExpressions;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Plans;

/// <summary>Reads a lodged file, and adds what its options say.</summary>
internal static class PlanReading
{
    private static readonly TimeSpan LongestMatch = TimeSpan.FromSeconds(1);

    public static Plan Read(PlanRequest request, RegisterSettings settings, bool omitsElements = false)
    {
        if (request is { Origin: null, RotationOrZero: not 0, Fit: false })
        {
            throw new InputException(
                $"{Mention.Option("rotation")} turns the plan about its origin, "
                + $"so it needs {Mention.Option("origin")} or {Mention.Option("fit")}.");
        }

        var plan = Parse(request, settings, omitsElements);
        return plan with
        {
            Units = request.Remainder is null ? plan.Units : [.. plan.Units, Remainder(plan, request)],
            Extinguishes = [.. plan.Extinguishes.Union(request.Extinguishes)],
            Affects = [.. plan.Affects.Union(request.Affects)],
        };
    }

    private static Plan Parse(PlanRequest request, RegisterSettings settings, bool omitsElements)
    {
        var (name, content) = request.File;
        var options = new ReadOptions(name)
        {
            PlanId = request.Plan,
            Skip = Pattern(request.Skip),
            Profile = request.Profile,
            NameField = request.NameField,
            Layer = request.Layer,
            IsFirstLoad = request.IsFirstLoad,
        };
        try
        {
            return PlanFormats.Readers.Read(content, new(options)
            {
                Lots = request.Lots,
                Boundary = request.Boundary,
                IgnoresPosition = request.Origin is not null,
                HasRemainder = request.Remainder is not null,
                OmitsElements = omitsElements,
                Tolerances = settings.Tolerances,
            });
        }
        catch (RegexMatchTimeoutException slow)
        {
            throw new InputException($"{name}: the pattern '{slow.Pattern}' takes too long to match its names.", slow);
        }
    }

    private static Regex? Pattern(string? pattern)
    {
        try
        {
            return pattern is null ? null : new(pattern, RegexOptions.CultureInvariant, LongestMatch);
        }
        catch (RegexParseException fault)
        {
            throw new InputException($"{Mention.Option("skip")} is not a regular expression: {fault.Message}", fault);
        }
    }

    private static PlanUnit Remainder(Plan plan, PlanRequest request)
    {
        var name = UserText.Name(request.Remainder, "The remainder's name");
        var primaries = plan.Units.Where(unit => unit.Class.IsPrimary).ToList();
        return plan.Units.Any(unit => unit.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ? throw new InputException($"{request.File.Name}: the plan already has a unit {name}, so the remainder needs another name.")
            : new(name, UnitClass.CommonProperty, [])
            {
                IsRemainder = true,
                Level = primaries.Count > 0 && primaries.TrueForAll(unit => unit.Level == Level.Stratum) ? Level.Stratum : Level.Base,
            };
    }
}
