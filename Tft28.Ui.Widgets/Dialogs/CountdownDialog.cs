namespace Tft28.Ui.Widgets;

/// <summary>Asks an idle visitor whether to go on, and counts down the seconds to the end of the visit.</summary>
public sealed class CountdownDialog : Page
{
    /// <summary>Creates the dialog for a visit that is counting down.</summary>
    public CountdownDialog(Visit visit)
    {
        var left = new Label { Foreground = Brush.Muted }.Localize(Count);
        var stay = new Button("Continue", Close) { Kind = ButtonKind.Primary };
        Kind = PageKind.Dialog;
        FirstFocus = stay;
        Content = new Column
        {
            new Label("Are you still there?") { Role = TextRole.Title },
            left,
            new DialogButtons(new Button("Finish@@visit", visit.End), stay) { Margin = new(0, 8, 0, 0) },
        };
        Every(TimeSpan.FromSeconds(1), () => Count(left));

        void Count(Label label) =>
            label.Text = Translate("Starting over in {0} s", Math.Round(visit.TimeLeft?.TotalSeconds ?? 0));
    }
}
