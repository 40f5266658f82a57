using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Asks which is meant of the two moments at which the clocks show one time.</summary>
internal sealed class RepeatedTimeSheet : Page<DateTimeOffset?>
{
    public RepeatedTimeSheet(string time, IReadOnlyList<DateTimeOffset> moments)
    {
        Kind = PageKind.Sheet;
        var menu = new Menu
        {
            new Label(Translate("On that day the clocks go back, and show {0} twice.", time)),
            new Button(Translate("First ({0})", Zones.Describe(moments[0].Offset)), () => Close(moments[0])),
            new Button(Translate("Second ({0})", Zones.Describe(moments[1].Offset)), () => Close(moments[1])),
        };
        Header = new TitleBar("Which one?");
        Content = menu;
        FirstFocus = menu;
    }
}
