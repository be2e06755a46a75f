using System.IO.Compression;
using System.Text;
using Registry.Formats.Crs;
using Registry.Formats.Reading;
using Registry.Model;
using Registry.Model.Plans;

namespace Registry.Formats.Gis;

/// <summary>
/// Reads one Shapefile of polygons from a zip archive. The .shp and .dbf files are required; .shx, .prj and .cpg are used if present.
/// Each file may unpack to <see cref="Limits.MaxUnzippedBytes"/>. Heights on corners are reported, not read.
/// </summary>
internal sealed class ShapefileReader : IPlanReader
{
    public string Name => "a Shapefile";

    public IReadOnlyList<FormatOption> Options => [FormatOption.NameField, FormatOption.Layer];

    public bool Recognises(PlanSource source) => ShapefileArchive.HasShapefile(source.Content);

    public Plan Read(PlanSource source, ReadRequest request)
    {
        var options = request.Options;
        try
        {
            using var zip = new ZipArchive(EncodedText.StreamOver(source.Content));
            var layers = ShapefileArchive.Layers(zip);
            var chosen = LayerPlan.Choose(layers.ConvertAll(layer => Path.GetFileName(layer)), options);
            var stem = layers.First(layer => Path.GetFileName(layer) == chosen);
            return Read(extension => ShapefileArchive.Unzipped(zip, stem + extension), options);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or ValueException)
        {
            var cause = fault is ValueException ? fault.Message : "the zip archive is damaged or cut short.";
            throw new InputException($"{options.FileName}: {cause}", fault);
        }
    }

    private static Plan Read(Func<string, byte[]?> file, ReadOptions options)
    {
        string? Text(string extension) => file(extension) is { } bytes ? Encoding.UTF8.GetString(bytes).Trim('\uFEFF').Trim() : null;
        var attributes = file(".dbf") ?? throw new ValueException("the .dbf file, which holds the names, is missing.");
        var table = new DbaseTable(attributes, Text(".cpg"));
        var records = new ShapeRecords(file(".shp")!, file(".shx"));
        if (!records.IsSound() || records.Count != table.Count)
        {
            throw new ValueException(records.IsSound()
                ? $"the .shp file has {records.Count} shapes but the .dbf file has {table.Count} rows."
                : "the .shp file is damaged or cut short, or the .shx file is not its own.");
        }

        var plan = new LayerPlan(PlanFormat.Shapefile, options, table.Fields);
        foreach (var record in Enumerable.Range(0, table.Count).Where(record => !table.IsDeleted(record)))
        {
            plan.Add(record + 1, field => table.Text(record, field), () => records.Read(record));
        }

        var crs = Text(".prj") ?? "";
        return plan.ToPlan(Epsg.OfWellKnownText(crs), crs.Split('"').ElementAtOrDefault(1));
    }
}
