using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Registry.Db;

namespace Registry.Register.Tests.Schema;

/// <summary>Keeps <c>db/checksums.txt</c> true. Writing it adds new migrations and raises the revision, but never changes a pin.</summary>
public sealed class ChecksumTests
{
    private static readonly SchemaScripts Scripts = SchemaScripts.Shipped;
    private static readonly string PinFile = DbFolder.PathOf("checksums.txt");

    [Fact]
    public void Every_migration_is_pinned_and_none_has_changed()
    {
        var actual = Scripts.Migrations.Select(migration => $"{migration.Path} {Sha256(migration.Text)}").ToList();
        if (DbFolder.IsBeingWritten)
        {
            File.AppendAllLines(PinFile, actual.Skip(File.ReadAllLines(PinFile).Length - 1));
        }

        Assert.Equal(File.ReadLines(PinFile).Skip(1), actual);
    }

    [Fact]
    public void Migrations_are_numbered_from_one_without_a_gap() =>
        Assert.All(Scripts.Migrations, (migration, index) => Assert.StartsWith($"Migrations/{index + 1:0000}_", migration.Path));

    [Fact]
    public void A_change_to_the_repeatable_scripts_has_a_new_revision()
    {
        var lines = File.ReadAllLines(PinFile);
        if (DbFolder.IsBeingWritten && !lines[0].EndsWith(Scripts.RepeatablesChecksum, StringComparison.Ordinal))
        {
            var revision = int.Parse(lines[0].Split(' ')[1], CultureInfo.InvariantCulture);
            lines[0] = $"revision {revision + 1} {Scripts.RepeatablesChecksum}";
            File.WriteAllLines(PinFile, lines);
        }

        Assert.EndsWith(Scripts.RepeatablesChecksum, lines[0], StringComparison.Ordinal);
    }

    private static string Sha256(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
