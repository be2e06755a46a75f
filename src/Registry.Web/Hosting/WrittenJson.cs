using System.Buffers;
using System.Text.Json;
using Registry.Dealings;
using Registry.Dealings.Json;
using Registry.Web.Scenes;

namespace Registry.Web.Hosting;

/// <summary>JSON that is written by hand. Characters that mean something in HTML are escaped, so it can sit inside a page.</summary>
internal static class WrittenJson
{
    public static byte[] Of(Report report) => Written(json => ReportJson.Write(json, report));

    public static byte[] Of(Scene scene) => Written(json => SceneJson.Write(json, scene));

    public static byte[] Of(Inspection inspection) => Written(json =>
    {
        json.WriteStartObject();
        InspectionJson.WriteMembers(json, inspection);
        json.WriteEndObject();
    });

    public static IResult Answer(byte[] json, int status = 200) => Results.Text(json, "application/json", status);

    private static byte[] Written(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            write(json);
        }

        return buffer.WrittenSpan.ToArray();
    }
}
