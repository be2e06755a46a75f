using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Registry.Data;
using Registry.Web.Hosting;

namespace Registry.Web.Access;

/// <summary>Keeps the data-protection keys in the database, so that a cookie from one process is good at every other.</summary>
internal sealed class KeyRing(Database database) : IXmlRepository
{
    public IReadOnlyCollection<XElement> GetAllElements() =>
        database.AllAsync<string>("select xml from office.protection_key", null).GetAwaiter().GetResult().ConvertAll(XElement.Parse);

    public void StoreElement(XElement element, string friendlyName) =>
        database.ChangeAsync("insert into office.protection_key (xml) values (@xml)", new { xml = element.ToString() })
            .GetAwaiter().GetResult();
}
