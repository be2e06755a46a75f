namespace Registry.Model.Records;

/// <summary>Rows from SQL. A cell is null, a string, bool, long, decimal, double, DateTimeOffset or DateOnly.</summary>
public sealed record QueryResult(IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<object?>> Rows);
