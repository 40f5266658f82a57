using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Chooses a unit for each quantity. The empty symbol stands for the program's own choice.</summary>
internal sealed class UnitsPage : Page
{
    public UnitsPage(Settings<DisplaySettings> settings, IReadOnlyList<MeasuredQuantity> quantities)
    {
        var menu = new Menu();
        foreach (var quantity in quantities)
        {
            menu.Add(CreateRow(settings, quantity));
        }

        Header = new TitleBar("Units");
        Content = menu;
        FirstFocus = menu;
    }

    private static DisplaySettings Choose(DisplaySettings settings, string quantity, string symbol) =>
        settings with
        {
            Units = symbol == "" ? settings.Units.Remove(quantity) : settings.Units.SetItem(quantity, symbol),
        };

    private SettingRow CreateRow(Settings<DisplaySettings> settings, MeasuredQuantity quantity)
    {
        var name = $"{quantity.Name}@@quantity";
        var unit = new Dropdown<string>
        {
            Title = name,
            Items = ["", .. quantity.Choices],
            Display = symbol => symbol == "" ? Translate("Standard@@unit") : symbol,
        };
        unit.BindSetting(
            settings,
            stored => stored.Units.GetValueOrDefault(quantity.Name, ""),
            (stored, symbol) => Choose(stored, quantity.Name, symbol)
        );
        return new SettingRow(name, unit);
    }
}
