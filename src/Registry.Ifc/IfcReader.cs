using System.Text.RegularExpressions;
using Registry.Formats.Reading;
using Registry.Ifc.Boundaries;
using Registry.Ifc.Lots;
using Registry.Ifc.Schema;
using Registry.Ifc.Step;
using Registry.Model;
using Registry.Model.Plans;

namespace Registry.Ifc;

/// <summary>Reads an IFC building model, plain or zipped, as a plan.</summary>
public static class IfcReader
{
    /// <summary>Whether these bytes are STEP text or a zip archive.</summary>
    public static bool Recognises(ReadOnlySpan<byte> content) => StepSource.Recognises(content);

    /// <summary>The plan is in metres: on the map if the file says where it lies, and otherwise in the model's own coordinates.</summary>
    /// <exception cref="InputException">The file is damaged or past a limit, or the options do not fit it.</exception>
    public static Plan Read(ReadOnlyMemory<byte> content, ReadOptions options, IfcOptions ifc)
    {
        var request = new ReadRequest(options)
        {
            Lots = ifc.Lots,
            Boundary = ifc.Boundary,
            IgnoresPosition = ifc.IgnoresPosition,
            HasRemainder = ifc.HasRemainder,
            OmitsElements = ifc.OmitsElements,
            Tolerances = ifc.Tolerances,
        };
        return PlanReaders.ReadWith(new IfcPlanReader(), new(options.FileName, content), request);
    }

    /// <summary>What the file holds, and which rules are likely to find its lots.</summary>
    /// <exception cref="InputException">The file is damaged or past a limit.</exception>
    public static IfcContents Inspect(ReadOnlyMemory<byte> content, ReadOptions options) =>
        With(content, options, selection => ModelInspector.Of(selection, options));

    internal static Plan ReadModel(ReadOnlyMemory<byte> content, ReadRequest request)
    {
        var rule = LotsRule.Parse(request.Lots);
        var boundary = BoundaryKinds.Parse(request.Boundary);
        return With(content, request.Options, selection =>
            new PlanAssembly(selection, request, boundary).Of(LotFinder.Find(selection, request.Options, rule)));
    }

    private static T With<T>(ReadOnlyMemory<byte> content, ReadOptions options, Func<SelectedSpaces, T> read)
    {
        try
        {
            return read(new(new IfcModel(StepSource.Open(content)), options.Skip));
        }
        catch (StepException fault)
        {
            throw new InputException($"{options.FileName}, {fault.Wording}.", fault);
        }
        catch (RegexMatchTimeoutException fault)
        {
            throw new InputException($"{options.FileName}: the pattern '{fault.Pattern}' takes too long to match its names.", fault);
        }
    }
}
