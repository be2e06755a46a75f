using System.Diagnostics;
using System.IO.Compression;
using System.Text.Json.Nodes;
using Registry.Benchmarks.Harness;
using Registry.Ifc;
using Registry.Ifc.Samples;

namespace Registry.Benchmarks.Suites;

/// <summary>Reading IFC beside web-ifc, the cost of a tower's height, and the memory that a very large model needs.</summary>
internal static class IfcSuite
{
    private const long LargeBytes = 500_000_000;

    private static readonly string[] Models = ["DigitalHub_ARC.ifczip", "Dormitory-ARC.ifczip", "Office_Building_Revit2022_with_SB.ifczip"];

    public static Task RunAsync(Bench bench)
    {
        Run.Succeeding("npm", "ci", "--prefix", Checkers(bench));
        foreach (var archive in Models.Select(bench.PublicFile).OfType<string>())
        {
            ReadSpaces(bench, archive);
        }

        var low = Registration(bench, storeys: 4);
        var high = Registration(bench, storeys: 40);
        Results.TimeRatio("`register --boundary median`, 40 storeys", high, "4 storeys", low, atMost: 15);

        long Peak(string file) => Run.Succeeding(bench.Command, "check", file, "--alone").PeakBytes;
        var tower = Tower(bench, storeys: 40);
        Results.Memory("`check --alone`, a 500 MB model", Peak(Padded(bench, tower)), "unpadded", Peak(tower), atMostGigabytes: 1.5);
        return Task.CompletedTask;
    }

    private static string Checkers(Bench bench) => Path.Combine(bench.Checkout, "tests", "checkers");

    /// <summary>Both readers start from the unzipped text in memory, and end with a shape for each space.</summary>
    private static void ReadSpaces(Bench bench, string archive)
    {
        var file = bench.Scratch("model.ifc");
        using (var zip = ZipFile.OpenRead(archive))
        {
            zip.Entries.MaxBy(entry => entry.Length)!.ExtractToFile(file, overwrite: true);
        }

        var bytes = File.ReadAllBytes(file);
        var spaces = 0;
        var seconds = Timing.WarmMedian(() => spaces = IfcReader.Read(bytes, new(file), new() { Lots = "spaces", OmitsElements = true })
            .Units.Count(unit => unit.Parts.Count > 0));

        var script = Path.Combine(Checkers(bench), "time-spaces.mjs");
        using var node = Process.Start(new ProcessStartInfo("node", [script, file]) { RedirectStandardOutput = true })!;
        var peer = JsonNode.Parse(node.StandardOutput.ReadToEnd().TrimEnd().Split('\n')[^1])!;
        Timing.Require(spaces == (int)peer["spaces"]!, $"Registry read {spaces} spaces of {archive}, and web-ifc {peer["spaces"]}.");
        var work = $"The {spaces} spaces of {Path.GetFileNameWithoutExtension(archive)}, {bytes.Length / 1e6:0} MB";
        Results.TimeRatio(work, seconds, "web-ifc", (double)peer["seconds"]!, atMost: 0.5);
    }

    private static double Registration(Bench bench, int storeys)
    {
        var tower = Tower(bench, storeys);
        return Timing.Median(3, () =>
        {
            string[] register = ["--db", bench.NewDatabase()];
            Run.Succeeding([bench.Command, "init", "--crs", "EPSG:7855", .. register]);
            return Run.Succeeding([bench.Command, "register", tower, "--boundary", "median", "--adopt-parents", .. register]).Seconds;
        });
    }

    private static string Tower(Bench bench, int storeys)
    {
        var file = bench.Scratch($"tower-{storeys}.ifc");
        using var text = File.CreateText(file);
        SampleTower.Write(text, storeys);
        return file;
    }

    /// <summary>The model, padded with the short records of faceted geometry that make up most of any large file.</summary>
    private static string Padded(Bench bench, string model)
    {
        var file = bench.Scratch("large.ifc");
        var whole = File.ReadAllText(model);
        var end = whole.LastIndexOf("ENDSEC;", StringComparison.Ordinal);
        using var text = File.CreateText(file);
        text.Write(whole[..end]);
        for (long id = 1_000_000, written = end; written < LargeBytes; id += 4)
        {
            var records = $"#{id}=IFCCARTESIANPOINT(({id % 977}.125,{id % 89}.5,2.75));\n#{id + 1}=IFCPOLYLOOP((#{id},#{id},#{id}));\n"
                + $"#{id + 2}=IFCFACEOUTERBOUND(#{id + 1},.T.);\n#{id + 3}=IFCFACE((#{id + 2}));\n";
            text.Write(records);
            written += records.Length;
        }

        text.Write(whole[end..]);
        return file;
    }
}
