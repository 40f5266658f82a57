using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Shows that an attempt to connect is under way. Closing it cancels the attempt.</summary>
internal sealed class ConnectingDialog : Page
{
    private ConnectingDialog(string target)
    {
        var cancel = new Button("Cancel", Close);
        var texts = new Column
        {
            Gap = 2,
            Grow = 1,
            Children =
            {
                new Label("Connecting…")
                {
                    Role = TextRole.Title,
                    MaxLines = 2,
                    MinFontSize = 14,
                },
                new Label(target)
                {
                    Foreground = Brush.Muted,
                    MaxLines = 2,
                    MayBeCut = true,
                }.Verbatim(),
            },
        };
        var spinner = new Spinner { Size = 28, VerticalAlignment = Align.Center };
        Kind = PageKind.Dialog;
        Content = new Column
        {
            Gap = 16,
            Children =
            {
                new Row { Gap = 12, Children = { spinner, texts } },
                cancel,
            },
        };
        FirstFocus = cancel;
    }

    /// <returns>Null if the user has cancelled, or has been told that the service cannot be used.</returns>
    public static async Task<ConnectResult?> RunAsync(
        Page owner,
        string target,
        Func<CancellationToken, Task<ConnectResult>> connect
    )
    {
        var dialog = owner.Navigator.Push(new ConnectingDialog(target));
        ConnectResult? result = null;
        await owner.TryAsync(ConnectAsync);
        return result;

        async Task ConnectAsync()
        {
            try
            {
                result = await connect(dialog.Closing);
            }
            catch (OperationCanceledException) when (dialog.Closing.IsCancellationRequested)
            {
                // The service has gone back.
            }
            finally
            {
                dialog.Close();
            }
        }
    }
}
