using System.Text.Json;
using System.Text.Json.Serialization;
using Registry.Data.Office;
using Registry.Data.Queries;
using Registry.Dealings.Json;
using Registry.Dealings.Questions;
using Registry.Web.Access;
using Registry.Web.Requests;

namespace Registry.Web.Hosting;

/// <summary>The answers that only the back office gives. <see cref="AnswerJsonContext"/> has those of the command line too.</summary>
[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(IReadOnlyList<DealingForm>))]
[JsonSerializable(typeof(Scene))]
[JsonSerializable(typeof(LoadReport<EmbeddedJson>))]
[JsonSerializable(typeof(RegisterOverview))]
[JsonSerializable(typeof(PartyDetails))]
[JsonSerializable(typeof(PartOutline[]))]
[JsonSerializable(typeof(ListPage<SearchMatch>))]
[JsonSerializable(typeof(ListPage<PlanUnitEntry>))]
[JsonSerializable(typeof(ListPage<PortfolioEntry>))]
[JsonSerializable(typeof(ListPage<DealingEntry>))]
[JsonSerializable(typeof(ListPage<NeighbourEntry>))]
[JsonSerializable(typeof(ListPage<Lodgement>))]
[JsonSerializable(typeof(ListPage<Account>))]
[JsonSerializable(typeof(ListPage<Token>))]
[JsonSerializable(typeof(IssuedToken))]
[JsonSerializable(typeof(SignInLink))]
[JsonSerializable(typeof(SessionAnswer))]
[JsonSerializable(typeof(HealthAnswer))]
[JsonSerializable(typeof(IEnumerable<SampleEntry>))]
internal sealed partial class ApiJsonContext : JsonSerializerContext;
