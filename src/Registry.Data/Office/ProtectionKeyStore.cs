namespace Registry.Data.Office;

/// <summary>The keys that protect cookies and anti-forgery tokens.</summary>
internal sealed class ProtectionKeyStore(OfficeStatements statements)
{
    public Task<List<(long Id, string Xml)>> ListAsync() =>
        statements.ListAsync<(long Id, string Xml)>("select id, xml from office.protection_key order by id");

    /// <summary>Does nothing if the id is taken.</summary>
    public Task AddAsync(long id, string xml) =>
        statements.ChangeAsync("insert into office.protection_key (id, xml) values (@id, @xml) on conflict do nothing", new { id, xml });
}
