using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Registry.Data.Office;

namespace Registry.Web.Access;

/// <summary>Keeps the data-protection keys in the database, so that a cookie from one process is good at every other.</summary>
internal sealed class KeyRing(ProtectionKeyStore store) : IXmlRepository
{
    private long lastId;

    public IReadOnlyCollection<XElement> GetAllElements()
    {
        var keys = store.ListAsync().GetAwaiter().GetResult();
        lastId = keys.LastOrDefault().Id;
        return keys.ConvertAll(key => XElement.Parse(key.Xml));
    }

    /// <summary>
    /// Of processes that want a key at once, only the first stores one, and all then read that one back.
    /// If each kept its own, the others would refuse its cookies until they next read the keys, a day later.
    /// </summary>
    public void StoreElement(XElement element, string friendlyName) =>
        store.AddAsync(lastId + 1, element.ToString()).GetAwaiter().GetResult();
}
