namespace Registry.Web;

/// <summary>How one process serves a register. Everything else that it needs is in the database.</summary>
public sealed record BackOfficeOptions(string ConnectionString)
{
    /// <summary>Addresses to listen on, with semicolons between them. Port 0 is any free one.</summary>
    public string Urls { get; init; } = "http://127.0.0.1:5152";

    /// <summary>The largest plan file, in megabytes.</summary>
    public int MostMegabytes { get; init; } = 200;

    /// <summary>How many plans this process examines at once.</summary>
    public int MostChecks { get; init; } = 2 * Environment.ProcessorCount;

    public OpenIdProvider? Provider { get; init; }

    /// <summary>Plan files that the pages offer to try.</summary>
    public IReadOnlyList<Sample> Samples { get; init; } = [];

    /// <summary>Whether each request gets a line on standard error. Failures always do.</summary>
    public bool LogsRequests { get; init; } = true;
}

/// <summary>An OpenID Connect provider whose bearer tokens are accepted.</summary>
/// <param name="Authority">Its address, under which the discovery document lies.</param>
/// <param name="Audience">What a token must be meant for.</param>
/// <param name="RoleClaim">The claim that lists a user's roles.</param>
public sealed record OpenIdProvider(Uri Authority, string Audience, string RoleClaim = "roles");

/// <summary>A plan file, and what trying it shows.</summary>
public sealed record Sample(string Path, string Story);

/// <summary>A <see cref="Sample"/> as the pages list it, under the name of its file.</summary>
internal sealed record SampleEntry(string Name, string Story);
