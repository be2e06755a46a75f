using Registry.Data.Server;
using Registry.Model;

namespace Registry.Register.Tests.Server;

public sealed class ConnectionStringTests
{
    [Theory]
    [InlineData("postgres://db.example", "Host=db.example")]
    [InlineData(
        "postgresql://ada:p%40ss%3B@db.example:6543/land", "Username=ada;Password=\"p@ss;\";Host=db.example;Port=6543;Database=land")]
    [InlineData("postgresql://[::1]:6543/land", "Host=::1;Port=6543;Database=land")]
    [InlineData("postgresql://a.example:1,b.example:2/land", "Host=a.example:1,b.example:2;Database=land")]
    [InlineData("postgresql://%2Frun%2Fland/land", "Host=/run/land;Database=land")]
    [InlineData("postgresql:///land?host=/run/land&sslmode=verify-full", "Database=land;Host=/run/land;SSL Mode=VerifyFull")]
    [InlineData("server=db.example; user id=ada", "Host=db.example;Username=ada")]
    public void Reads_uris_and_npgsql_strings(string address, string expected) => Assert.Equal(expected, ConnectionStrings.Parse(address));

    [Theory]
    [InlineData("postgresql://ada@db.example:6543/land?sslmode=verify-ca")]
    [InlineData("postgresql://ada@/land?host=/run/land&port=6543")]
    [InlineData("postgresql://[::1]:6543/land%20titles")]
    [InlineData("postgresql://a.example:1,b.example:2/land?target_session_attrs=read-write")]
    public void A_uri_comes_back_as_it_was(string uri) => Assert.Equal(uri, ConnectionStrings.ToUri(ConnectionStrings.Parse(uri)));

    [Fact]
    public void A_uri_holds_no_password() =>
        Assert.Equal("postgresql://ada@db.example/land",
            ConnectionStrings.ToUri("Host=db.example;Username=ada;Password=secret;Database=land"));

    [Theory]
    [InlineData("mysql://ada:secret@db.example/land")]
    [InlineData("postgresql://ada:secret@db.example:port/land")]
    [InlineData("postgresql://ada:secret@db.example:99999999999/land")]
    [InlineData("postgresql://ada:secret@db.example/land?colour=red")]
    [InlineData("postgresql://ada:secret@db.example/land?sslmode=perhaps")]
    [InlineData("Password=secret;Database=land")]
    [InlineData("Host=db.example;Pasword=secret")]
    public void A_bad_address_is_refused_without_repeating_its_password(string address)
    {
        var error = Assert.Throws<InputException>(() => ConnectionStrings.Parse(address));

        Assert.DoesNotContain("secret", error.Message, StringComparison.Ordinal);
    }
}
