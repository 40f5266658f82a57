namespace Tft28.Ui.Widgets;

/// <summary>The texts that the alarm widgets share.</summary>
internal static class AlarmWords
{
    /// <summary>A detail is the program's own text, unless a limit or the storage has written it.</summary>
    public static string DetailOf(this Widget widget, string? detail) =>
        detail switch
        {
            null => "",
            "No data" => widget.Translate("No data"),
            _ when FileDetail.Translate(detail, widget) is { } translation => translation,
            _ => widget.Screen is { } screen ? ExcessText.InUserUnit(detail, screen) : detail,
        };

    public static string StatusOf(this Widget widget, ListedAlarm listed)
    {
        var status = listed switch
        {
            { IsShelved: true } => widget.Translate("Shelved until {0}", listed.ShelvedUntil),
            { HasEnded: true } => widget.Translate("Cleared@@alarm"),
            { IsAcknowledged: true } => widget.Translate("Acknowledged@@alarm"),
            { State.IsActive: true } => widget.Translate("New@@alarm"),
            _ => widget.Translate("Latched@@alarm"),
        };
        return EntryRow.JoinParts(status, widget.DetailOf(listed.State?.Detail));
    }

    public static string EndOfShelving(Screen screen, Alarm alarm)
    {
        var time = screen.Clock.Time;
        var left = alarm.ShelveTimeLeft;
        var end = TimeZoneInfo.ConvertTime(time.GetUtcNow() + left, time.LocalTimeZone);
        return end.ToString(left < TimeSpan.FromHours(20) ? "t" : "g", screen.Culture);
    }
}
