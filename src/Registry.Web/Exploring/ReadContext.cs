using System.ComponentModel;
using Microsoft.AspNetCore.Mvc;
using Registry.Dealings;
using Registry.Model.Records;
using Registry.Web.Hosting;

namespace Registry.Web.Exploring;

/// <summary>What every route that reads the register is given: the register, and the time to read it at.</summary>
internal sealed record ReadContext(
    LandRegister Register,
    [property: Description("A day or a time: the register as it read then."), FromQuery(Name = "as-of")] string? Time,
    CancellationToken Cancel)
{
    public AsOf AsOf => Time is null ? default : new(ApiTimes.EndOf(Time));
}
