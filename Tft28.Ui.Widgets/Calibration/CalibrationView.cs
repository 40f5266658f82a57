using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>What the calibration page shows: a target with its instruction, or a verdict.</summary>
internal sealed class CalibrationView : Widget
{
    private readonly CalibrationMarks _marks = new();
    private readonly Verdict _verdict = new()
    {
        Width = 56,
        Height = 56,
        HorizontalAlignment = Align.Center,
        Margin = new(0, 0, 0, 10),
    };
    private readonly Label _title = new() { Role = TextRole.Title, TextAlignment = Align.Center };
    private readonly Label _detail = new() { Role = TextRole.Caption, TextAlignment = Align.Center };
    private readonly Label _advice = new()
    {
        TextAlignment = Align.Center,
        Foreground = Brush.Accent,
        Margin = new(0, 14, 0, 0),
    };
    private readonly Column _texts;
    private (string Title, string Detail, string Advice) _shownTexts = ("", "", "");

    public CalibrationView()
    {
        _texts = new Column
        {
            Gap = 2,
            Justify = Align.Center,
            Padding = new Insets(4, 0),
            Children = { _verdict, _title, _detail, _advice },
        };
        ChildWidgets.Add(_texts);
        ChildWidgets.Add(_marks);
        this.Localize(view => view.ShowTexts(_shownTexts.Title, _shownTexts.Detail, _shownTexts.Advice));
    }

    public void ShowTarget(CalibrationTarget target, Size screen)
    {
        var isCheck = target.Number == CalibrationAttempt.Targets;
        _marks.Cross = target.Position;
        _marks.CrossBrush = Brush.Accent;
        _marks.Answered = target.Number - 1;

        // The words keep to the band between the upper crosses and the middle one.
        var designHeight = (int)(screen.Height / Theme.Scale);
        _texts.Margin = new(0, designHeight / 6, 0, (designHeight / 2) + 16);
        _verdict.IsVisible = false;
        ShowTexts(isCheck ? "One more, to check" : "Calibrate touch", "Touch the middle of the cross", "");
    }

    public void ShowPressed(bool isPressed) => _marks.CrossBrush = isPressed ? Brush.Warning : Brush.Accent;

    public void ShowAnswered() => _marks.CrossBrush = Brush.Success;

    public void ShowVerdict(bool isGood, string title, string detail, string advice = "")
    {
        _marks.Cross = null;
        _texts.Margin = 0;
        _verdict.IsVisible = true;
        _verdict.IsGood = isGood;
        ShowTexts(title, detail, advice);
    }

    private void ShowTexts(string title, string detail, string advice)
    {
        _shownTexts = (title, detail, advice);
        _title.Text = Translate(title);
        _detail.Text = Translate(detail);
        _advice.Text = Translate(advice);
        _advice.IsVisible = advice != "";
    }

    /// <summary>A disc with a tick or an exclamation mark.</summary>
    private sealed class Verdict : Widget
    {
        public bool IsGood
        {
            get;
            set => Set(ref field, value, Affects.Paint);
        }

        protected override void Paint(Painter painter)
        {
            var disc = IsGood ? Theme.Success : Theme.WarningFill;
            var ink = Theme.TextOn(disc);
            var scale = Bounds.Width / 56f;
            painter.FillRoundRect(LocalBounds, Bounds.Width / 2, disc);
            if (IsGood)
            {
                painter.DrawLine(new Vector2(17, 29) * scale, new Vector2(25, 37) * scale, 5 * scale, ink);
                painter.DrawLine(new Vector2(25, 37) * scale, new Vector2(39, 21) * scale, 5 * scale, ink);
            }
            else
            {
                painter.DrawLine(new Vector2(28, 16) * scale, new Vector2(28, 30) * scale, 5 * scale, ink);
                painter.FillCircle(new Vector2(28, 39.5f) * scale, 3.2f * scale, ink);
            }
        }
    }
}
