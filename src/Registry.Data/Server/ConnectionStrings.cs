using System.Globalization;
using System.Text.RegularExpressions;
using Npgsql;
using Registry.Model;

namespace Registry.Data.Server;

/// <summary>Converts between Npgsql's connection strings and the URIs that psql and QGIS take. No message repeats a password.</summary>
public static partial class ConnectionStrings
{
    private const string Examples = "write postgresql://USER@HOST/DATABASE or Host=HOST;Username=USER;Database=DATABASE.";

    private static readonly (string InUri, string InNpgsql)[] Parameters =
    [
        ("host", "Host"), ("port", "Port"), ("dbname", "Database"), ("user", "Username"), ("password", "Password"),
        ("passfile", "Passfile"), ("options", "Options"), ("application_name", "Application Name"), ("connect_timeout", "Timeout"),
        ("sslmode", "SSL Mode"), ("sslcert", "SSL Certificate"), ("sslkey", "SSL Key"), ("sslpassword", "SSL Password"),
        ("sslrootcert", "Root Certificate"), ("sslnegotiation", "SSL Negotiation"), ("channel_binding", "Channel Binding"),
        ("gssencmode", "GSS Encryption Mode"), ("target_session_attrs", "Target Session Attributes"),
    ];

    /// <summary>Reads a <c>postgresql://</c> URI or an Npgsql string, and gives an Npgsql string.</summary>
    public static string Parse(string address)
    {
        NpgsqlConnectionStringBuilder settings;
        try
        {
            settings = UriPattern().Match(address.Trim()) is { Success: true } uri ? FromUri(uri) : new(address);
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            throw new InputException($"The database address cannot be read: {Examples}", error);
        }

        return string.IsNullOrEmpty(settings.Host)
            ? throw new InputException($"The database address names no host: {Examples}")
            : settings.ConnectionString;
    }

    /// <summary>The URI of the same database, without passwords.</summary>
    public static string ToUri(string connectionString)
    {
        var settings = new NpgsqlConnectionStringBuilder(connectionString);
        var hosts = (settings.Host ?? "").Split(',', StringSplitOptions.TrimEntries);
        var isSocket = hosts[0].StartsWith('/');
        var port = settings.Port == NpgsqlConnection.DefaultPort ? "" : FormattableString.Invariant($":{settings.Port}");
        var authority = isSocket ? "" : string.Join(',', hosts.Select(host => WithPort(host, port)));
        var user = settings.Username is { } name ? $"{Uri.EscapeDataString(name)}@" : "";
        var stated = settings.Keys.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var query = string.Join('&', Parameters
            .Where(parameter => stated.Contains(parameter.InNpgsql) && !parameter.InUri.EndsWith("password", StringComparison.Ordinal))
            .Where(parameter => parameter.InUri is "host" or "port" ? isSocket : parameter.InUri is not ("dbname" or "user"))
            .Select(parameter => $"{parameter.InUri}={InUri(settings[parameter.InNpgsql])}"));
        return $"postgresql://{user}{authority}/{Uri.EscapeDataString(settings.Database ?? "")}{(query.Length > 0 ? "?" : "")}{query}";
    }

    private static NpgsqlConnectionStringBuilder FromUri(Match uri)
    {
        var settings = new NpgsqlConnectionStringBuilder();
        foreach (var part in (string[])["user", "password", "host", "port", "dbname"])
        {
            Set(settings, part, uri.Groups[part].Value);
        }

        foreach (var pair in uri.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            var halves = pair.Split('=', 2);
            Set(settings, halves[0], halves.Length == 2 ? halves[1] : throw new FormatException("A parameter has no value."));
        }

        return settings;
    }

    private static void Set(NpgsqlConnectionStringBuilder settings, string parameter, string escaped)
    {
        var key = Array.Find(Parameters, known => known.InUri == parameter).InNpgsql ?? throw new InputException(
            $"The database address has a parameter that is not one of {string.Join(", ", Parameters.Select(known => known.InUri))}.");
        var value = Uri.UnescapeDataString(escaped);
        if (value.Length > 0)
        {
            settings[key] = parameter switch
            {
                "sslmode" => value.Replace("-", "", StringComparison.Ordinal),
                "host" when value is ['[', .. var address, ']'] && !address.Contains(']', StringComparison.Ordinal) => address,
                _ => value,
            };
        }
    }

    private static string WithPort(string host, string port) => host.Count(letter => letter == ':') switch
    {
        0 => host + port,
        1 => host,
        _ => host.StartsWith('[') ? host : $"[{host}]{port}",
    };

    private static string InUri(object? value) => value switch
    {
        SslMode.VerifyCA => "verify-ca",
        SslMode.VerifyFull => "verify-full",
        Enum choice => choice.ToString().ToLowerInvariant(),
        _ => Uri.EscapeDataString(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "")
            .Replace("%2F", "/", StringComparison.Ordinal),
    };

    // A list of hosts keeps its ports, as Npgsql wants; a single host's port is split off.
    [GeneratedRegex(
        """
        ^postgres(ql)?://
        ((?<user>[^:@/?]*)(:(?<password>[^/?]*))?@)?
        ((?<host>[^:,/?\[]*|\[[^\]]*\])(:(?<port>\d+))?|(?<host>[^/?]*,[^/?]*))
        (/(?<dbname>[^?]*))?
        (\?(?<query>.*))?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex UriPattern();
}
