using Registry.Model;
using Registry.Model.Plans;

namespace Registry.Formats.Reading;

/// <summary>Reads one file format as a plan. A reader holds no state, and keeps shapes as they are drawn, however broken.</summary>
internal interface IPlanReader
{
    /// <summary>The format as a sentence lists it, such as "LandXML" or "a GeoPackage".</summary>
    string Name { get; }

    /// <summary>Those of the options for particular formats that this reader uses. The others are refused before it reads.</summary>
    IReadOnlyList<FormatOption> Options { get; }

    /// <summary>Whether its plan may neither create nor extinguish a unit. If not, such a file is refused.</summary>
    bool MayBeEmpty => false;

    /// <summary>Whether the content is in this format. A file's name is never evidence.</summary>
    bool Recognises(PlanSource source);

    /// <exception cref="InputException">The content is damaged or past a limit, or the options do not fit it.</exception>
    Plan Read(PlanSource source, ReadRequest request);
}
