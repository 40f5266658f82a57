namespace Tft28.Ui.Widgets;

/// <summary>The words on a trend, translated once for each language, since a live chart is laid out often.</summary>
internal sealed class TrendWords(Widget owner)
{
    private (object? Localizer, object? Language, object? Culture) _translatedFor;

    public string Now { get; private set; } = "";

    public string Min { get; private set; } = "";

    public string Mean { get; private set; } = "";

    public string Max { get; private set; } = "";

    public void Update()
    {
        var screen = owner.Screen;
        var wanted = (screen?.Localizer, screen?.Language, screen?.Culture);
        if (Now.Length == 0 || !_translatedFor.Equals(wanted))
        {
            _translatedFor = wanted;
            Now = owner.Translate("Now");
            Min = owner.Translate("Min@@least");
            Mean = owner.Translate("Mean");
            Max = owner.Translate("Max");
        }
    }
}
