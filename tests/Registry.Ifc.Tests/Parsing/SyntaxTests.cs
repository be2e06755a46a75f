using System.IO.Compression;
using System.Text;
using Registry.Ifc.Step;
using Registry.Ifc.Tests.Support;
using Registry.Model.Plans;
using static Registry.Ifc.Tests.Support.Sketch;

namespace Registry.Ifc.Tests.Parsing;

public sealed class SyntaxTests
{
    public static TheoryData<string> Savings => [.. Saved.Keys];

    private static Dictionary<string, Func<string, byte[]>> Saved { get; } = new()
    {
        ["zipped"] = text => Zipped(("model.IFC", Utf8(text)), ("__MACOSX/._model.IFC", [0])),
        ["with a byte order mark"] = text => [.. Encoding.UTF8.Preamble, .. Utf8(text)],
        ["as UTF-16"] = text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
        ["with CRLF"] = text => Utf8(text.Replace("\n", "\r\n")),
        ["on one line"] = text => Utf8(text.Replace("\n", "")),
        ["with blanks and comments"] = text => Utf8(text.Replace("=IFC", " = /* it's; #1 */ IFC").Replace(",#", " ,\n\t#")),
        ["in lower case"] = text => Utf8(text.Replace("=IFCSPACE", "=IfcSpace").Replace(".METRE.", ".metre.")),
        ["with huge numbers"] = text => Utf8(text.Replace("#", "#268000")),
    };

    [Theory]
    [InlineData("O''Hara; #1", "O'Hara; #1")]
    [InlineData(@"C:\\S\\", @"C:\S\")]
    [InlineData(@"K\X\FCche", "Küche")]
    [InlineData(@"K\S\|che \S\' 5", "Küche § 5")]
    [InlineData(@"\PE\\S\:", "К")]
    [InlineData(@"\X2\041A0443\X0\S\X2\5C45\X0\", "КуS居")]
    [InlineData("\\X2\\041A\r\n0443\\X0\\", "Ку")]
    [InlineData(@"\X2\D83CDFE0\X0\\X4\0001F3E0\X0\", "🏠🏠")]
    [InlineData("Küche", "Küche")]
    public void Strings_are_decoded(string raw, string text) =>
        Assert.Equal(text, Reading.Read(File(Space(1, raw)), "spaces").Units[0].Name);

    [Fact]
    public void Text_in_a_code_page_is_read_with_a_warning()
    {
        var plan = Reading.Read(Encoding.Latin1.GetBytes(File(Space(1, "Küche"))), "spaces");
        Assert.Equal("Küche", plan.Units[0].Name);
        Assert.Contains("Windows-1252", Assert.Single(plan.Findings).Message);
    }

    [Fact]
    public void Any_text_survives_being_written() => Seeds.Run(300, random =>
    {
        string[] pieces = ["'", "\\", "S", "X2", "X0", "\\S\\", ";", ",", ")", "/*", "\n", "é", "🏠", "居", "a", " "];
        var text = $"a{string.Concat(random.GetItems(pieces, random.Next(12)))}z";
        var file = StepSource.Open(Utf8(File($"#1=NOTE({StepText.Encode(text)});")));
        Assert.Equal(text, file.Find(1)![0].Text);
    });

    [Theory]
    [MemberData(nameof(Savings))]
    public void A_file_reads_the_same_however_it_is_saved(string how)
    {
        static IEnumerable<string> Digest(Plan plan) =>
            plan.Units.Select(unit => $"{unit.Name} {unit.Box()} {string.Join(' ', unit.Owners)}");
        var bytes = Saved[how](Reading.Sample);
        Assert.True(IfcReader.Recognises(bytes));
        Assert.Equal(Digest(Reading.Read(Reading.Sample)), Digest(Reading.Read(bytes)));
    }

    [Theory]
    [InlineData("IFC2X_FINAL")]
    [InlineData("IFC2X3")]
    [InlineData("IFC4X3_ADD2")]
    public void Each_schema_is_read(string schema) =>
        Assert.Equal(8, Reading.Read(File(Space(1, "A"), schema: schema), "spaces").Units[0].Volume());

    [Fact]
    public void Records_that_no_plan_needs_are_never_parsed() =>
        Assert.Single(Reading.Read(File(Space(1, "A") + "#2=IFCFURNITURE(not STEP at all);"), "spaces").Units);

    internal static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    internal static byte[] Zipped(params (string Name, byte[] Content)[] files)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return packed.ToArray();
    }
}
