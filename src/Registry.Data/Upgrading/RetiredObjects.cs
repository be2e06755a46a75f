using Dapper;
using Npgsql;
using Registry.Db;

namespace Registry.Data.Upgrading;

/// <summary>
/// The views and functions that an upgrade will drop. Each is first renamed, which frees its name while all that uses it keeps working.
/// Its dependents are then defined again from their own text, which binds them to whatever has the name by then. That is done in
/// place, so they keep their owners, grants, comments and dependents. Only a materialized view has to be made anew.
/// </summary>
internal sealed class RetiredObjects(NpgsqlConnection connection)
{
    private readonly List<(CatalogObject Original, string NewIdentity)> retired = [];

    // Read before the first renaming that would show in the text.
    private readonly Dictionary<long, string> dependentDefinitions = [];

    public void Retire(CatalogObject old)
    {
        foreach (var dependent in old.Dependents(connection).Where(dependent => dependent.Kind != "aggregate"))
        {
            dependentDefinitions.TryAdd(dependent.Oid, dependent.ReadDefinition(connection));
        }

        var newName = $"retired_{old.Oid}";
        connection.Execute($"alter {old.Kind} {old.Identity} rename to {newName}");
        var schema = connection.ExecuteScalar<string>("select quote_ident((parse_ident(@Name))[1])", old);
        retired.Add((old, CatalogObject.Named(connection, $"{schema}.{newName}").Single().Identity));
    }

    /// <summary>Binds every dependent to the new objects, and drops the retired ones. It never drops anything else.</summary>
    public void Drop()
    {
        while (NextDependent() is { } dependent)
        {
            dependentDefinitions.Remove(dependent.Oid, out var definition);
            try
            {
                Rebind(dependent, definition!);
            }
            catch (PostgresException error)
            {
                throw new UpgradeException(
                    $"the {dependent}, which belongs to {dependent.Owner}, uses something that changes and could not be defined again "
                    + $"({error.MessageText}). Upgrade as a superuser if rights were lacking, or else drop it and make it again later");
            }
        }

        while (retired.Count > 0)
        {
            var unused = retired.FindIndex(entry => !entry.Original.Dependents(connection).Exists(IsRetired));
            var (original, identity) = retired[Math.Max(unused, 0)];
            DropUnlessUsed(original, identity);
            retired.Remove((original, identity));
        }
    }

    private void DropUnlessUsed(CatalogObject original, string identity)
    {
        try
        {
            connection.Execute($"drop {original.Kind} {identity}");
        }
        catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.DependentObjectsStillExist)
        {
            var users = error.Detail?.Split('\n').Select(line => line.Split(" depends on ")[0]) ?? [];
            throw new UpgradeException(
                $"the {original} changes, and is used by {string.Join(", ", users)}. Drop that, and make it again afterwards");
        }
    }

    private bool IsRetired(CatalogObject candidate) => retired.Exists(entry => entry.Original.Oid == candidate.Oid);

    /// <summary>Materialized views come last, so that they are filled through the new definitions.</summary>
    private CatalogObject? NextDependent() => retired
        .SelectMany(entry => entry.Original.Dependents(connection))
        .Where(dependent => !IsRetired(dependent) && dependentDefinitions.ContainsKey(dependent.Oid))
        .MinBy(dependent => (dependent.IsMaterialized, dependent.Oid));

    private void Rebind(CatalogObject dependent, string definition)
    {
        if (!dependent.IsMaterialized)
        {
            SqlScript.Run(connection, definition);
            return;
        }

        var attachments = Attachments.OfMaterializedView(connection, dependent);
        Attachments.DropIndexes(connection, dependent);
        Retire(dependent);
        SqlScript.Run(connection, definition);

        // The owner is set first, because filling the view and its indexes runs a user's code with the owner's rights.
        connection.Execute($"alter {dependent} owner to {dependent.Owner}");
        Attachments.CopyGrants(connection, dependent, CatalogObject.Named(connection, dependent.Name).Single(made => made.IsRelation));
        foreach (var statement in attachments)
        {
            SqlScript.Run(connection, statement);
        }
    }
}
