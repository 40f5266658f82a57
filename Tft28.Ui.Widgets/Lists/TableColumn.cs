namespace Tft28.Ui.Widgets;

/// <summary>What a column of a <see cref="Table{T}"/> shows.</summary>
/// <typeparam name="T">The type of the table's items.</typeparam>
public sealed class TableColumn<T>
{
    private readonly Func<T, string?>? _text;
    private readonly Func<T, double?>? _number;
    private readonly string? _format;

    /// <summary>Creates a column of texts, which lie at the start.</summary>
    public TableColumn(string header, Func<T, string?> text)
    {
        ArgumentNullException.ThrowIfNull(text);
        Header = header;
        _text = text;
        TextAlignment = Align.Start;
    }

    /// <summary>
    /// Creates a column of numbers, which lie at the end, in digits of equal width and the screen's culture. Null
    /// leaves a cell blank.
    /// </summary>
    /// <exception cref="FormatException">The format is not one for numbers.</exception>
    public TableColumn(string header, Func<T, double?> number, string? format = null)
    {
        ArgumentNullException.ThrowIfNull(number);
        Header = header;
        _number = number;
        _format = NumberFormats.Checked(format, $"the column \"{header}\"");
        TextAlignment = Align.End;
    }

    /// <summary>The text above the column.</summary>
    public string Header { get; }

    /// <summary>A fixed width. Columns with none share what is left.</summary>
    public int? Width
    {
        get;
        init
        {
            if (value is < 0 or >= Constraints.Unbounded)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(Width),
                    $"The column \"{Header}\" cannot be {value} wide. "
                        + "Use a number of pixels, or null to share the room."
                );
            }

            field = value;
        }
    }

    /// <summary>Where the header and the cells lie across the column.</summary>
    public Align TextAlignment { get; init; }

    internal Label CreateCell() =>
        new()
        {
            Width = Width,
            Grow = Width is null ? 1 : 0,
            TextAlignment = TextAlignment,
            MaxLines = 1,
            Format = _format,
        };

    internal void Fill(Label cell, T item)
    {
        if (item is not null && _number?.Invoke(item) is { } number)
        {
            cell.Number = number;
        }
        else
        {
            cell.Text = (item is null ? null : _text?.Invoke(item)) ?? "";
        }
    }
}
