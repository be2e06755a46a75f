using Registry.Data.Server;
using Registry.Formats.Tests.Support;

namespace Registry.Web.Tests.Api;

public sealed class PageTypeTests(Office office) : IClassFixture<Office>
{
    [Fact]
    public async Task The_types_of_the_pages_are_those_of_the_answers()
    {
        var file = Checkout.PathOf("src/Registry.Web/Browser/src/api/types.ts");
        var document = await office.Stranger().GetAsync("/openapi/v1.json");

        var generated = ExternalProgram.Run(["node", Checkout.PathOf("tests/checkers/answer-types.mjs")], document.ToJsonString())
            .OrThrow("The types could not be generated");
        if (Environment.GetEnvironmentVariable("REGISTRY_WRITE_TYPES") is [_, ..])
        {
            File.WriteAllText(file, generated);
        }

        Assert.Equal(generated, File.ReadAllText(file));
    }
}
