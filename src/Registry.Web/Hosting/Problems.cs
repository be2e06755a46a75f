using System.Data.Common;
using System.Diagnostics;
using Registry.Data;
using Registry.Data.Server;
using Registry.Dealings.Json;
using Registry.Model;
using Registry.Model.Messages;

namespace Registry.Web.Hosting;

/// <summary>A request that cannot be met, with its HTTP status and a sentence for the user.</summary>
internal sealed class ProblemException(int status, Message message) : Exception(message.ToString())
{
    public int Status => status;

    public Message Wording => message;
}

/// <summary>Answers every failure with problem details (RFC 9457), and logs one line for each request.</summary>
internal static partial class Problems
{
    private const string ProgramFault = "The program has a fault, which the server's log describes.";

    public static IApplicationBuilder UseProblems(this IApplicationBuilder app)
    {
        var log = app.ApplicationServices.GetRequiredService<ILoggerFactory>().CreateLogger("Registry.Requests");
        return app.Use(async (http, next) =>
        {
            var started = Stopwatch.GetTimestamp();
            await ServeAsync(http, next, log);
            var path = http.Request.Path.Value;
            var level = path is "/healthz" or "/readyz" ? LogLevel.Debug : LogLevel.Information;
            var milliseconds = (long)Stopwatch.GetElapsedTime(started).TotalMilliseconds;
            var user = http.User.Identity?.Name;
            LogRequest(log, level, http.Request.Method, path, http.Response.StatusCode, user, milliseconds, http.TraceIdentifier);
        });
    }

    /// <summary>SQLSTATE classes 22, 23 and 42 blame the statement, so trying again would not help.</summary>
    public static (int Status, Message Detail) Explain(Exception error) => error switch
    {
        AggregateException { InnerException: { } cause } => Explain(cause),
        ProblemException problem => (problem.Status, problem.Wording),
        InputException input => (400, input.Wording),
        BadHttpRequestException bad => (bad.StatusCode, BindingFaults.Describe(bad)),
        _ when DatabaseErrors.UnstorableText(error) is { } fault => (400, fault.Wording),
        DbException { SqlState: ['2', '2' or '3', ..] or ['4', '2', ..] } => (500, ProgramFault),
        DbException or DatabaseException => (503, "The database did not answer. Try again; for a dealing, under the same idempotency key."),
        _ => (500, ProgramFault),
    };

    /// <summary>Answers 404 in place of 400, for work whose only fault of input can be that it names nothing that exists.</summary>
    public static async Task<T> OrNotFoundAsync<T>(this Task<T> work)
    {
        try
        {
            return await work;
        }
        catch (InputException absent)
        {
            throw new ProblemException(404, absent.Wording);
        }
    }

    private static async Task ServeAsync(HttpContext http, RequestDelegate next, ILogger log)
    {
        try
        {
            await next(http);
            if (http.Response is { HasStarted: false, ContentType: null, StatusCode: >= 400 and var status })
            {
                await WriteAsync(http, status, DetailOf(http.Response));
            }
        }
        catch (Exception) when (http.RequestAborted.IsCancellationRequested)
        {
            // The log must not show an abandoned request as answered.
            if (!http.Response.HasStarted)
            {
                http.Response.StatusCode = StatusCodes.Status499ClientClosedRequest;
            }

            http.Abort();
        }
        catch (Exception error) when (!http.Response.HasStarted)
        {
            var (status, detail) = Explain(error);
            if (status >= 500)
            {
                LogFailure(log, error, http.TraceIdentifier);
            }

            await WriteAsync(http, status, detail);
        }
    }

    private static Message? DetailOf(HttpResponse response) => response.StatusCode switch
    {
        401 => "Sign in, or send a valid token as 'Authorization: Bearer TOKEN'.",
        403 => "Your role does not allow this.",
        404 => "There is nothing at this address.",
        405 => $"This address takes only {response.Headers.Allow}.",
        415 => "Send the body as application/json.",
        _ => default(Message),
    };

    private static Task WriteAsync(HttpContext http, int status, Message? detail)
    {
        if (status is 429 or 503)
        {
            http.Response.Headers.TryAdd("Retry-After", "2");
        }

        var extensions = new Dictionary<string, object?> { ["request"] = http.TraceIdentifier, ["detailParts"] = MessageParts.Of(detail) };
        var text = detail is null ? null : ApiWording.Instance.Text(detail);
        return Results.Problem(text, statusCode: status, extensions: extensions).ExecuteAsync(http);
    }

    [LoggerMessage("{Method} {Path} gave {Status} to {User} in {Milliseconds} ms ({Request})")]
    private static partial void LogRequest(
        ILogger log, LogLevel level, string method, string? path, int status, string? user, long milliseconds, string request);

    [LoggerMessage(LogLevel.Error, "Request {Request} failed")]
    private static partial void LogFailure(ILogger log, Exception error, string request);
}
