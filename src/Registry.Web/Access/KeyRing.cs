using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Registry.Data;
using Registry.Web.Hosting;

namespace Registry.Web.Access;

/// <summary>Keeps the data-protection keys in the database, so that a cookie from one process is good at every other.</summary>
internal sealed class KeyRing(Database database) : IXmlRepository
{
    private long lastSeen;

    public IReadOnlyCollection<XElement> GetAllElements()
    {
        var keys = database.AllAsync<(long Id, string Xml)>("select id, xml from office.protection_key order by id", null)
            .GetAwaiter().GetResult();
        lastSeen = keys.LastOrDefault().Id;
        return keys.ConvertAll(key => XElement.Parse(key.Xml));
    }

    /// <summary>
    /// Of processes that want a key at once, only the first stores one, and all then read that one back.
    /// If each kept its own, the others would refuse its cookies until they next read the keys, a day later.
    /// </summary>
    public void StoreElement(XElement element, string friendlyName) => database.ChangeAsync(
        "insert into office.protection_key (id, xml) values (@id, @xml) on conflict do nothing",
        new { id = lastSeen + 1, xml = element.ToString() }).GetAwaiter().GetResult();
}
