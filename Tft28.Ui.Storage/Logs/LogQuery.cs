namespace Tft28.Ui.Storage;

/// <summary>Which rows of a <see cref="LogTable{T}"/> are wanted. Values reach SQLite only as arguments.</summary>
internal sealed record LogQuery
{
    /// <param name="from">The earliest time, if any.</param>
    /// <param name="to">The time at which the rows end, if any. It is not included.</param>
    public LogQuery(DateTimeOffset? from = null, DateTimeOffset? to = null)
    {
        Add($"{LogTable.Time} >= ?", from?.ToUnixTimeMilliseconds());
        Add($"{LogTable.Time} < ?", to?.ToUnixTimeMilliseconds());
    }

    public string Condition { get; private set; } = "TRUE";

    public object[] Arguments { get; private set; } = [];

    /// <summary>Adds a condition, in which each <c>?</c> stands for the argument. A null argument adds none.</summary>
    public LogQuery Where(string condition, object? argument)
    {
        var narrower = this with { };
        narrower.Add(condition, argument);
        return narrower;
    }

    private void Add(string condition, object? argument)
    {
        if (argument is not null)
        {
            Arguments = [.. Arguments, argument];
            Condition += $" AND ({condition.Replace("?", $"?{Arguments.Length}", StringComparison.Ordinal)})";
        }
    }
}
