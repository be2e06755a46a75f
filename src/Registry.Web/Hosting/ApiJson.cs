using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Registry.Dealings;
using Registry.Dealings.Json;
using Registry.Dealings.Scenes;

namespace Registry.Web.Hosting;

/// <summary>
/// Reports, inspections and scenes as bytes, to send, to keep with a lodgement or to put in a page.
/// Characters that mean something in HTML are escaped, so no text can close the element that holds them.
/// </summary>
internal static class ApiJson
{
    /// <summary>Every answer of the API.</summary>
    public static readonly IJsonTypeInfoResolver Types = JsonTypeInfoResolver.Combine(AnswerJsonContext.Default, ApiJsonContext.Default);

    private static readonly JsonSerializerOptions Rounding = AnswerJson.RoundingOptions(Types);

    public static byte[] Of(Report report) => Of(PlanReport.Of(report, ApiWording.Instance));

    /// <summary>Writes the members of a derived record too.</summary>
    public static byte[] Of(PlanReport report) => JsonSerializer.SerializeToUtf8Bytes(report, report.GetType(), Rounding);

    public static byte[] Of(Inspection inspection) =>
        JsonSerializer.SerializeToUtf8Bytes(PlanInspection.Of(inspection, ApiWording.Instance), Rounding);

    public static byte[] Of(SceneContents scene) => JsonSerializer.SerializeToUtf8Bytes(Scene.Of(scene), ApiJsonContext.Default.Scene);

    public static IResult Answer(byte[] json, int status = 200) => Results.Text(json, "application/json", status);
}
