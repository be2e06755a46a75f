using System.Net.Http.Json;
using Registry.Dealings.Requests;

namespace Registry.Web.Tests.Support;

/// <summary>A client of the API, with a token or a jar of cookies. A path without a leading slash is under <c>/api/v1</c>.</summary>
internal sealed class Caller(BackOffice server) : IDisposable
{
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });

    public BackOffice Server { get; set; } = server;

    public string Name { get; set; } = "";

    public string? Token { get; set; }

    public Dictionary<string, string> Headers { get; } = [];

    public void Dispose() => client.Dispose();

    public async Task<JsonNode> GetAsync(string path, int status = 200) => await ExpectAsync("GET", path, null, status);

    public Task<JsonNode> PostAsync(string path, object? body = null, int status = 200) => ExpectAsync("POST", path, body, status);

    /// <summary>Posts a plan's file under its name, with more options if there are any.</summary>
    public Task<JsonNode> UploadAsync(string path, PlanDealing plan, string options = "", int status = 200) =>
        PostAsync($"{path}?file={Uri.EscapeDataString(plan.File.Name)}&{options}", new ByteArrayContent(plan.File.Content), status);

    public async Task<JsonNode> ExpectAsync(string method, string path, object? body, int status)
    {
        using var response = await SendAsync(method, path, body);
        var text = await response.Content.ReadAsStringAsync();
        Assert.True((int)response.StatusCode == status, $"{method} {path} gave {(int)response.StatusCode}, not {status}: {text}");
        return text.Length == 0 ? new JsonObject() : JsonNode.Parse(text)!;
    }

    public async Task<HttpResponseMessage> SendAsync(string method, string path, object? body = null)
    {
        using var request = new HttpRequestMessage(new(method), Server.Urls[0] + (path.StartsWith('/') ? path : $"/api/v1/{path}"));
        request.Content = body as HttpContent ?? (body is null ? null : JsonContent.Create(body));
        request.Headers.Authorization = Token is null ? null : new("Bearer", Token);
        foreach (var (name, value) in Headers)
        {
            request.Headers.Add(name, value);
        }

        return await client.SendAsync(request);
    }

    /// <summary>Does as a page does when it loads, and gives the name of whoever is signed in.</summary>
    public async Task<string?> OpenPageAsync()
    {
        var session = await GetAsync("/session");
        Headers["X-CSRF-Token"] = session.Text("forgeryToken");
        return (string?)session["user"];
    }

    public async Task SignInAsync(string path, object body, int status = 200)
    {
        await OpenPageAsync();
        await PostAsync(path, body, status);
        await OpenPageAsync();
    }

    /// <summary>The lodgement, once it has no job.</summary>
    public async Task<JsonNode> SettledAsync(string lodgement)
    {
        JsonNode? state = null;
        await Waiting.UntilAsync(async () => (state = await GetAsync(lodgement))["job"] is null, "the job ends");
        return state!;
    }

    /// <summary>Uploads a draft, waits for its check, and gives its path.</summary>
    public async Task<string> DraftAsync(PlanDealing plan, string options = "")
    {
        var path = $"lodgements/{(await UploadAsync("lodgements", plan, options, 201))["id"]}";
        await SettledAsync(path);
        return path;
    }
}

internal static class JsonNodes
{
    public static string Text(this JsonNode node, string member) => node[member]?.ToString() ?? "";

    /// <summary>One member of each object in a list.</summary>
    public static string[] Each(this JsonNode node, string list, string member) =>
        [.. node[list]!.AsArray().Select(item => item!.Text(member))];
}
