using System.Globalization;
using System.Security.Cryptography;
using Registry.Data;
using Registry.Data.Queries;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;

namespace Registry.Dealings.Questions;

/// <summary>Gives back the plans and deeds that were lodged, byte for byte.</summary>
internal static class LodgedFiles
{
    /// <param name="session">One that may read the files.</param>
    /// <param name="dealing">The dealing's number.</param>
    /// <param name="wanted">A document's number or name. Null for the dealing's only file.</param>
    /// <exception cref="DamagedFileException">What is stored is not what was lodged.</exception>
    public static async Task<Document> ReadAsync(Session session, long dealing, string? wanted)
    {
        var entry = Choose(await session.SourcesAsync(dealing), wanted);
        if (entry.Sha256 is null)
        {
            var place = entry.Location is null ? "" : $" It is at {entry.Location}.";
            throw new InputException($"Dealing {dealing} only cites {entry.Name}, and the register has no copy.{place}");
        }

        var content = await session.SourceContentAsync(dealing, entry.Document);
        if (content is null || Convert.ToHexStringLower(SHA256.HashData(content)) != entry.Sha256)
        {
            throw new DamagedFileException(
                $"The register's copy of {entry.Name} does not have the SHA-256 that dealing {dealing} recorded. Use a backup.");
        }

        return new(entry.Name, content);
    }

    private static SourceEntry Choose(SourceList sources, string? wanted)
    {
        var isNumber = int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        bool IsWanted(SourceEntry entry) => isNumber ? entry.Document == number : entry.Name == wanted;

        var fitting = sources.Documents.Where(entry => wanted is null ? entry.Sha256 is not null : IsWanted(entry)).ToList();
        return fitting switch
        {
            [var only] => only,
            [] when wanted is null => throw new InputException($"No file was lodged with dealing {sources.Dealing}."),
            [] => throw new InputException($"Dealing {sources.Dealing} has no document {wanted}."),
            _ => throw new InputException(
                $"Dealing {sources.Dealing} has several files, so add the number of one: "
                + $"{Prose.List(fitting.Select(entry => $"{entry.Document} ({entry.Name})"))}."),
        };
    }
}

/// <summary>A stored file is missing, or does not match its hash.</summary>
internal sealed class DamagedFileException(string message) : IOException(message);
