using System.Diagnostics;
using System.Runtime.Versioning;

namespace Registry.Web.Tests;

/// <summary>Runs <c>scripts/registry</c> in an empty checkout, with stand-ins for the tools that it calls.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class BuildScriptTests
{
    [Theory]
    [InlineData(0, "false")]
    [InlineData(1, "true")]
    public async Task The_pages_are_left_out_with_a_warning_only_if_npm_fails(int npmStatus, string withoutPages)
    {
        using var checkout = new ScratchFolder();
        Array.ForEach(["scripts", "tools", "src/Registry.Web/Browser"], folder => Directory.CreateDirectory(checkout[folder]));
        foreach (var script in new[] { "scripts/registry", "scripts/prerequisites.sh" })
        {
            File.Copy(Path.Join(AppContext.BaseDirectory, script), checkout[script]);
        }

        foreach (var (tool, body) in new[] { ("node", "true"), ("npm", $"echo fetching; exit {npmStatus}"), ("dotnet", "echo \"$@\"") })
        {
            await File.WriteAllTextAsync(checkout[$"tools/{tool}"], $"#!/bin/sh\n{body}\n");
            File.SetUnixFileMode(checkout[$"tools/{tool}"], UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        using var run = Process.Start(new ProcessStartInfo("bash", [checkout["scripts/registry"], "--version"])
        {
            Environment = { ["PATH"] = $"{checkout["tools"]}:{Environment.GetEnvironmentVariable("PATH")}" },
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var (output, errors) = (await run.StandardOutput.ReadToEndAsync(), await run.StandardError.ReadToEndAsync());

        Assert.Matches(@"^[^\n]*Registry\.Cli\.dll --version\n$", output);
        Assert.Equal(npmStatus != 0, errors.Contains("warning: npm could not", StringComparison.Ordinal));
        var build = await File.ReadAllTextAsync(checkout["artifacts/command/log"]);
        Assert.Contains($"-p:WithoutPages={withoutPages}", build, StringComparison.Ordinal);
    }
}
