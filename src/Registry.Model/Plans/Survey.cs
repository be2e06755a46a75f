using Registry.Geometry;

namespace Registry.Model.Plans;

/// <summary>The field work behind a plan: an LADM spatial source with its points and measurements.</summary>
public sealed record Survey(IReadOnlyList<SurveyPoint> Points, IReadOnlyList<Observation> Observations)
{
    public string? Jurisdiction { get; init; }

    public DateOnly? Date { get; init; }

    public string? Firm { get; init; }

    /// <summary>The surveyor's licence or registration number.</summary>
    public string? Licence { get; init; }

    /// <summary>The notations on the plan, each with its kind.</summary>
    public IReadOnlyList<string> Notations { get; init; } = [];

    /// <summary>Observations stay as they were made, whatever happens to the points.</summary>
    public Survey Moved(Func<Point3, Point3> move) =>
        this with { Points = [.. Points.Select(point => point with { At = move(point.At) })] };
}

/// <param name="Name">Unique in the survey.</param>
/// <param name="At">Where it is. Its height means something only if <paramref name="HasHeight"/>.</param>
/// <param name="HasHeight">Whether the file gives a height.</param>
public sealed record SurveyPoint(string Name, Point3 At, bool HasHeight)
{
    /// <summary>The file's word for its use, such as boundary, traverse or control.</summary>
    public string? Role { get; init; }

    /// <summary>The monument that stands there.</summary>
    public SurveyMark? Mark { get; init; }
}

/// <summary>A peg, pin, plaque or the like, in the file's own words.</summary>
public sealed record SurveyMark(string? Type, string? State, string? Condition, string? Description);

/// <summary>A measured line or arc between two named points.</summary>
/// <param name="From">The first point's name.</param>
/// <param name="To">The second point's name.</param>
/// <param name="Bearing">Of the line or chord, in degrees clockwise from north.</param>
/// <param name="Distance">On the ground, in metres. For an arc, the length along it.</param>
public sealed record Observation(string From, string To, double? Bearing, double? Distance)
{
    public string? Name { get; init; }

    public string? Purpose { get; init; }

    /// <summary>An arc's radius, negative when it turns clockwise.</summary>
    public double? Radius { get; init; }
}
