namespace Tft28.Ui.Widgets;

/// <summary>Decides which changes an audit trail hears of, and under what name.</summary>
internal static class InputChanges
{
    /// <returns>The change, or null if it is not to be reported.</returns>
    public static InputChange? Describe<T>(Control owner, ICommanded<T> input, T wanted, bool? isAudited)
        where T : struct
    {
        var isVisitor = owner.Screen?.Visit is not null && ScreenUser.Current is null;
        var isReportedByDefault = !isVisitor && (input.Command is not null || (owner is SetPoint && !IsDraft(owner)));
        if (!(isAudited ?? isReportedByDefault))
        {
            return null;
        }

        return new InputChange(owner, CaptionOf(owner))
        {
            From = input.Value,
            To = wanted,
            Unit = (owner as SetPoint)?.Unit ?? "",
        };
    }

    private static bool IsDraft(Control owner) =>
        owner is { OwningPage: { } own, Screen: { } screen }
        && screen.Navigator.Pages.TakeWhile(page => page != own).Any(page => page is IDraftOwner { IsEditing: true });

    private static string CaptionOf(Control owner)
    {
        string?[] names = [owner.Describe().Text, RowOf(owner)?.Text, owner.Name];
        return names.FirstOrDefault(name => !string.IsNullOrWhiteSpace(name)) ?? owner.GetType().Name;
    }

    private static SettingRow? RowOf(Widget? widget) =>
        widget is null ? null : widget as SettingRow ?? RowOf(widget.Parent);
}
