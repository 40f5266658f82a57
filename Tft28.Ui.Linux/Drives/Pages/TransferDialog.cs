using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Shows how far an export or an import has got.</summary>
internal sealed class TransferDialog : Page
{
    private readonly ProgressBar _bar = new() { Maximum = 1 };

    public TransferDialog(string title, Action cancel)
    {
        var button = new Button("Cancel", cancel);
        button.Clicked += (_, _) => button.IsEnabled = false;
        Progress = new Progress<double>(done => _bar.Value = done);
        Kind = PageKind.Dialog;
        Content = new Column
        {
            Gap = 12,
            Children =
            {
                new Label(title) { Role = TextRole.Title },
                _bar,
                new Label("Do not pull the drive out."),
                button,
            },
        };
    }

    public IProgress<double> Progress { get; }

    /// <summary>A stray tap beside the dialog must not throw minutes of work away.</summary>
    protected override Task<bool> CanLeaveAsync() => Task.FromResult(false);
}
