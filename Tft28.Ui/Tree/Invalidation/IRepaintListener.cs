namespace Tft28.Ui;

/// <summary>Hears of everything that leads to a widget being painted, so that a tool can explain a frame.</summary>
internal interface IRepaintListener
{
    /// <summary>The screen's theme, rotation or language has changed.</summary>
    void OnSettingChanged(string name);

    void OnPropertySet(Widget widget, string name);

    void OnDamage(Widget widget, Rect onScreen, RepaintCause cause, string? detail = null);

    /// <summary>The widget has a new footprint.</summary>
    void OnPlaced(Widget widget, in Footprint before, Rect onScreen);

    void OnPainted(Widget widget);
}
