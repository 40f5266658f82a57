using System.Text;
using nietras.SeparatedValues;

namespace Tft28.Ui.Storage;

/// <summary>A row of cells, and the share of the export that is done with it.</summary>
internal readonly record struct SheetRow(string[] Cells, double Done);

/// <summary>Writes rows to a stream in large pieces, and reports the progress.</summary>
/// <param name="stream">Where the file goes. It is left open.</param>
/// <param name="separator">What separates the cells.</param>
/// <param name="blocks">Whether the stream is written on the calling thread, which makes a test repeatable.</param>
internal sealed class CsvWriter(Stream stream, char separator, bool blocks)
{
    private const int PieceBytes = 64 * 1024;
    private const double ProgressStep = 0.01;

    /// <returns>How many rows were written, the header included.</returns>
    public async Task<long> WriteAsync(
        IAsyncEnumerable<SheetRow> rows,
        IProgress<double>? progress,
        CancellationToken token
    )
    {
        // Sep writes to memory, so that a failed or cancelled stream is not written again at the disposal.
        using var piece = new MemoryStream();
        using var text = new StreamWriter(piece, Encoding.UTF8) { NewLine = "\r\n" };
        using var csv = new SepWriterOptions(new Sep(separator)) { Escape = true, WriteHeader = false }.To(text);
        var count = 0L;
        var reported = 0.0;
        await foreach (var row in rows.WithCancellation(token))
        {
            token.ThrowIfCancellationRequested();
            Write(csv, row.Cells);
            count++;
            if (piece.Length >= PieceBytes)
            {
                await SendAsync(piece, token);
            }

            if (row.Done >= reported + ProgressStep && row.Done < 1)
            {
                reported = row.Done;
                progress?.Report(reported);
            }
        }

        csv.Flush();
        await SendAsync(piece, token);
        await FlushAsync(token);
        progress?.Report(1);
        return count;
    }

    private static void Write(SepWriter csv, string[] cells)
    {
        using var row = csv.NewRow();
        for (var column = 0; column < cells.Length; column++)
        {
            row[column].Set(cells[column]);
        }
    }

    private async Task SendAsync(MemoryStream piece, CancellationToken token)
    {
        var bytes = piece.GetBuffer().AsMemory(0, (int)piece.Length);
        if (blocks)
        {
            stream.Write(bytes.Span);
        }
        else
        {
            await stream.WriteAsync(bytes, token);
        }

        piece.SetLength(0);
    }

    private Task FlushAsync(CancellationToken token)
    {
        if (!blocks)
        {
            return stream.FlushAsync(token);
        }

        stream.Flush();
        return Task.CompletedTask;
    }
}
