using Microsoft.Playwright;

namespace Registry.Web.Tests.Support;

/// <summary>The installed Chromium, started once. REGISTRY_CHROMIUM names it where it is not on the path.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private const int Patience = 60_000;

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private readonly List<string> complaints = [];
    private IPlaywright playwright = null!;
    private IBrowser browser = null!;

    public async ValueTask InitializeAsync()
    {
        var folders = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        var program = Environment.GetEnvironmentVariable("REGISTRY_CHROMIUM")
            ?? Names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists)
            ?? throw new InvalidOperationException("Chromium is not installed. Install it, or name it in REGISTRY_CHROMIUM.");
        Assertions.SetDefaultExpectTimeout(Patience);
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = program, Args = ["--enable-unsafe-swiftshader"] });
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    /// <summary>A window with no cookies, which has gone to an address.</summary>
    internal async Task<IPage> OpenAsync(string url)
    {
        var page = await browser.NewPageAsync(new()
        {
            BaseURL = url,
            ReducedMotion = ReducedMotion.Reduce,
            ViewportSize = new() { Width = 1100, Height = 700 },
        });
        page.SetDefaultTimeout(Patience);
        page.PageError += (_, error) => complaints.Add(error);
        page.Console += (_, message) =>
        {
            // A refused request is the page's to explain. Any other error, such as a breach of the security policy, is a fault.
            if (message.Type == "error" && !message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal))
            {
                complaints.Add(message.Text);
            }
        };
        await page.GotoAsync(url);
        return page;
    }

    /// <summary>A window in which a new user has followed their link.</summary>
    internal async Task<IPage> SignInAsync(Office office, Role role, string name)
    {
        await office.Server.Accounts.AddAsync(name, role);
        var page = await OpenAsync(office.Server.Urls[0] + await office.Server.Accounts.IssueLinkAsync(name));
        await page.ShowsAsync("h1", "The register");
        return page;
    }

    /// <summary>Closes every window, and fails if a script in any of them did.</summary>
    internal async Task CloseAllAsync()
    {
        await Task.WhenAll(browser.Contexts.Select(context => context.CloseAsync()).ToList());
        string[] heard = [.. complaints];
        complaints.Clear();
        Assert.Empty(heard);
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class SharedChromium : ICollectionFixture<Chromium>;
